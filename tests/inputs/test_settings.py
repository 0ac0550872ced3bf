"""study.yml as people type and paste it means what its plain form means."""

import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from worklife.inputs.presets import with_preset
from worklife.inputs.settings import Settings, read_settings
from worklife.inputs.study import read_study
from worklife.messages import InputError

PLAIN = """\
title: "Región Sur: estudio #2"
language: es
synthetic: population
age_groups: single
status_sets: [activity, employment]
by: [region, education]
smooth: true
warnings:
  - 'Una muestra, no un censo'
survey:
  extends: eph
  sex:
    column: CH04
    codes: {male: 1, female: 2}
  universe:
    rules:
      - {when: {H15: 1}, then: keep}
    otherwise: absent
projection:
  horizon: 2050
  scenarios:
    Reforma:
      method: matrix
      participation_change: -0.05
      pension_age_rise: {female: {2034: 2}}
      exit_factor:
        - {sex: male, ages: "55-64", value: 0.9}
"""
EXPECTED = Settings.model_validate(yaml.safe_load(PLAIN))
USERS_TEXT = r"\".*?\"|'.*?'|Reforma|absent"


def in_case(change):
    def changed(found):
        return found[0] if found[1] else change(found[0])

    return re.sub(f"({USERS_TEXT})|\\w+", changed, PLAIN)


def outside_quotes(old, new):
    return re.sub(f"({USERS_TEXT})|{old}", lambda found: found[1] or new, PLAIN)


def read(folder, text, encoding="utf-8"):
    (folder / "study.yml").write_bytes(text.encode(encoding))
    found, _, faults = read_settings(folder)
    if faults:
        raise faults[0]
    return found


TYPED = {
    "capitals": in_case(str.upper),
    "initial capitals": in_case(lambda word: word[0].upper() + word[1:]),
    "hyphens in keys": PLAIN.replace("age_groups", "age-groups").replace("s_sets", "s sets"),
    "no-break space after a colon": outside_quotes(": ", ":\xa0"),
    "no-break space before a colon": outside_quotes(":", "\xa0:"),
    "no-break spaces throughout": outside_quotes(" ", "\xa0"),
    "spaces at the ends of lines": PLAIN.replace("\n", "\u202f\t\xa0\n"),
    "tabs after colons": outside_quotes(": ", ":\t"),
    "tabs indent": PLAIN.replace("  ", "\t"),
    "a tab for four spaces": PLAIN.replace("    column", "\tcolumn"),
    "two files joined, each with its mark": "\ufeff" + PLAIN.replace("survey", "\ufeffsurvey"),
    "curly quotes": re.sub(
        "'(.*?)'", "\u2018\\1\u2019", re.sub('"(.*?)"', "\u201c\\1\u201d", PLAIN)
    ),
    "dashes": PLAIN.replace("- ", "\u2013 ").replace("-0.05", "\u22120.05"),
    "copied with its fences": f"```yaml\n{PLAIN}```",
    "Windows": PLAIN.replace("\n", "\r\n") + "\x1a",
}


@pytest.mark.parametrize("form", TYPED)
def test_a_typed_form_means_the_same(tmp_path, form):
    assert TYPED[form] != PLAIN
    assert read(tmp_path, TYPED[form]) == EXPECTED


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8-sig"])
def test_as_notepad_saves_it(tmp_path, encoding):
    assert read(tmp_path, TYPED["no-break spaces throughout"], encoding) == EXPECTED


@settings(derandomize=True, database=None, deadline=None, max_examples=30)
@given(st.dictionaries(st.integers(0, len(PLAIN)), st.sampled_from("\u200b\ufeff\xad\u200e\u2060")))
def test_what_has_no_width_changes_nothing(tmp_path_factory, marks):
    text = "".join(marks.get(place, "") + letter for place, letter in enumerate(PLAIN + "\n"))
    assert read(tmp_path_factory.mktemp("s"), text) == EXPECTED


@pytest.mark.parametrize(
    "title",
    ["10\xa0% de la PEA", "\u201cUno\u201d y \u201cdos\u201d", "L\u2019emploi \u2013 2020", "ES"],
)
def test_a_users_text_is_kept(tmp_path, title):
    assert read(tmp_path, f"title: {title}\n").title == title
    assert read(tmp_path, f'title: "{title}"\n').title == title


@pytest.mark.parametrize(
    ("text", "ages"),
    [
        ("title: No age", (65, 65, 65)),
        ("pension_age: 60", (60, 60, 60)),
        ("projection: {pension_age: 62}", (62, 62, 62)),
        ("pension_age: 60\nprojection: {pension_age: 62}", (60, 62, 62)),
        (
            "pension_age: 60\nprojection: {scenarios: {base: {method: matrix, pension_age: 67}}}",
            (60, 60, 67),
        ),
    ],
)
def test_a_pension_age_stated_once_holds_everywhere(tmp_path, text, ages):
    stored = read(tmp_path, text).model_dump_json(exclude_unset=True)
    settings = Settings.model_validate_json(stored)  # as the methods get them
    assumed = settings.projection.scenarios_of("matrix")["base"]
    assert (settings.pension_age, settings.projection.pension_age, assumed.pension_age) == ages
    # A method that finds an assumption stated takes it that the study asked for that method.
    assert bool(assumed.model_fields_set) == ("projection" in text)
    assert with_preset(assumed.model_copy(update={"preset": "low"}), 2020).pension_age == ages[2]
    told = [note.message.code for note in read_study(tmp_path).notes]
    assert ("study.two_pension_ages" in told) == (ages[0] != ages[1])


def test_a_breakdown_takes_the_spelling_of_its_layout(tmp_path):
    assert read(tmp_path, "by: [Region, EDUCATION]").by == ["region", "education"]
    text = "survey: {extends: eph, subgroups: {Estado: CH07}}\nby: estado"
    assert read(tmp_path, text).by == ["Estado"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("language: es\nLanguage: en", "`Language` is given twice"),
        ("language: fr", "`language`: .*'en' or 'es', not 'fr'"),
        ("POOL_YEAR: 2", "Did you mean 'pool_years'"),
        ("projection: {horizon:2050}", "Put a space after the colon"),
        ("title: a\nseed: 1\x07", r"row 2: there is a control character \(U\+0007\)"),
        # The factor is every scenario's if a tab is two spaces, and only this one's if it is eight.
        (
            "projection:\n  scenarios:\n    a:\n        method: matrix\n\texit_factor: 2",
            "row 5: tabs and spaces both indent",
        ),
    ],
)
def test_what_is_wrong_or_ambiguous_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)
