"""Input that is well formed but cannot be true: each slip gets one warning, which names it."""

import re

import numpy as np
import pandas as pd
import pytest
from support import eph
from support.builds import write_study
from support.plausible import (
    fertility,
    in_regions,
    life_table,
    participation,
    population,
    swapped,
    times,
)
from support.shared import PROJECT

from worklife.inputs.study import read_study
from worklife.messages import About, language
from worklife.messages.catalogue import catalogue
from worklife.methods.core.context import StudyContext
from worklife.methods.plausibility.ranges import RULES
from worklife.methods.plausibility.review import findings
from worklife.warehouse.rehearsal import models_of
from worklife.warehouse.steps import studies_in

INPUTS = ("mortality", "population", "surveys", "participation")
REGIONS = in_regions(population(range(2020, 2024)))
TWO_YEARS = pd.concat([life_table().assign(year=year) for year in (2019, 2020)], ignore_index=True)
COUNTED = participation().assign(population=90_000).eval("active = rate * population")


def survey(*quarters):
    return {
        f"microdata/{year}q{number}": eph.quarter(year, number, people=2000, **columns)
        for year, number, columns in quarters
    }


SLIPS = {
    "tiny_open_group": (
        {"life_table": times(life_table(), 0.002, "age == '90+' and sex == 'female'")},
        "In the age group 90+ of national female, life expectancy is 2398.",
    ),
    "deaths_in_thousands": (
        {
            "population": population([2020]),
            "deaths": life_table().eval("deaths = mx * 50").drop(columns="mx").assign(year=2020),
        },
        "life expectancy is",
    ),
    "digit_of_a_death_rate": (
        {"life_table": times(life_table(), 10, "age == '40-44' and sex == 'male'")},
        "The death rate at 40-44 of national male is 6.4 times",
    ),
    "rates_as_probabilities": (
        {"life_table": life_table().rename(columns={"mx": "qx"})},
        "are not headed as probabilities",
    ),
    "last_group_of_the_inactive": (
        {"participation": times(participation(), 11, "age == '70-74'")},
        "The participation at 70-74 of national 2020",
    ),
    "sexes_of_mortality": ({"life_table": swapped(life_table())}, "sexes are not swapped"),
    "mortality_of_a_year": (
        {"life_table": times(TWO_YEARS, 0.4, "year == 2020")},
        "The life expectancy at 15 of national",
    ),
    "empty_year": ({"population": times(population(), 0, "year == 2030")}, "(2020), 0 (2030), "),
    "year_in_thousands": ({"population": times(population(), 0.001, "year == 2040")}, "(2040). It"),
    "doubled_region": (
        {"population": times(REGIONS, 2, "year == 2021 and region == 'b'")},
        "It is not the only case (b 2021 ",
    ),
    "missing_year": (
        {"population": REGIONS.query("year != 2023 or region != 'c'")},
        "The population of c female lacks 2023",
    ),
    "too_many": ({"population": times(population([2020]), 1e6)}, "Check its unit"),
    "one_sex_in_thousands": (
        {"population": times(population([2020]), 0.001, "sex == 'male'")},
        "In national 2020, the number of men for each woman",
    ),
    "sexes_of_population": ({"population": swapped(population([2020]))}, "men of 75 and over"),
    "digit_of_a_count": (
        {"population": times(population([2020]), 0.1, "age == '30-34' and sex == 'male'")},
        "The population aged 30-34 of national 2020 male is 0.1 times",
    ),
    "table_in_thousands": (
        {"population": times(population(), 0.001), "participation": COUNTED.drop(columns="rate")},
        "not in thousands",
    ),
    "births_of_five_years": ({"fertility": times(fertility(), 5, "rate > 0")}, "bears is 10.4"),
    "sexes_of_participation": (
        {"participation": swapped(participation())},
        "women of 25-54 are more active than men by 27 points",
    ),
    "divided_twice": (
        {"participation": times(participation(), 0.01)},
        "The participation at 25-54 of national 2020 male is 0.9",
    ),
    "women_divided_twice": (
        {"participation": times(participation(), 0.01, "sex == 'female'")},
        "of national 2020 female is 0.6",
    ),
    "digit_of_a_share": (
        {"participation": times(participation(), 0.1, "age == '35-39' and sex == 'male'")},
        "The participation at 35-39 of national 2020 male is 84 points",
    ),
    "other_definition": (
        {"participation": times(participation([2018, 2019, 2020]), 0.8, "year == 2019")},
        "(2018), 72.7\N{NO-BREAK SPACE}% (2019), ",
    ),
    "weights_of_a_year": (
        survey((2022, 1, {}), (2023, 1, {}), (2024, 1, {"PONDERA": 10_000})),
        "200 000 (2023Q1), 20 000 000 (2024Q1)".replace("0 0", "0\N{NO-BREAK SPACE}0"),
    ),
    "confidential_region": (
        survey(*((2024, number, {"REGION": [1] * 1900 + [40] * 100}) for number in (1, 2)))
        | survey((2024, 3, {"REGION": [1] * 1999 + [40]}))
        | {"settings": "by: [region]\npublish_sample_counts: false"},
        "jumps: 2024Q2/2024Q3. Check",
    ),
    "codes_of_a_quarter": (
        survey((2024, 1, {}), (2024, 2, {"ESTADO": [1, 1, 1, 3] * 500}), (2024, 3, {})),
        "75.0\N{NO-BREAK SPACE}% (2024Q2)",
    ),
}
SOUND = {
    "country": {
        "life_table": TWO_YEARS,
        "population": population(),
        "participation": participation([2019, 2020]),
        "fertility": fertility(),
    },
    "projection_of_adults": {
        "population": population([2020, 2021]).query(
            "year == 2020 or age not in ['0-4', '5-9', '10-14']"
        )
    },
    "cohort_that_retires": survey(
        (2021, 1, {"CH06": 63}), (2022, 1, {"CH06": 64}), (2023, 1, {"CH06": 65, "ESTADO": 3})
    ),
    "men_only": {"population": times(population(), 0, "sex == 'female'")},
    "hamlet": {"population": "year,sex,age,population\n2020,male,0+,9\n2021,male,0+,16\n"},
}


def reviewed(root, studies):
    """Each study's measures that are out of range, with their warnings."""
    read = [read_study(write_study(root / name, **files)) for name, files in studies.items()]
    with models_of(read) as models:
        parts = " union all by name ".join(
            f"from {models.ref(f'reviewed_{subject}')}" for subject in INPUTS
        )
        figures = models.db.sql(parts).df()
        contexts = studies_in(models.db.sql(f"from {models.ref('study_context')}"))
    assert [study.errors for study in read if study.errors] == []
    return {
        context.study_id: list(findings(context, figures[figures["study_id"] == context.study_id]))
        for context in contexts
    }


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    slips = {name: files for name, (files, _) in SLIPS.items()}
    return reviewed(tmp_path_factory.mktemp("studies"), slips | SOUND)


@pytest.mark.parametrize("name", SLIPS)
def test_a_slip_gets_one_warning_that_names_it(found, name):
    [(_, warning)] = found[name]
    assert SLIPS[name][1] in warning.note
    assert warning.about == About()
    assert not re.search(r"\b(male|female|national|Check)\b", language("es").say(warning.message))


@pytest.mark.parametrize("name", SOUND)
def test_what_could_be_true_gets_none(found, name):
    assert found[name] == []


def test_every_rule_of_the_inputs_is_tried(found):
    tried = {measure for told in found.values() for measure, _ in told}
    assert tried == {rule.measure for rule in RULES if rule.subject != "results"}


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.measure)
def test_a_rule_has_its_spanish_and_its_limits_in_the_manual(rule):
    assert catalogue("es")[rule.code].remedy
    manual = (PROJECT / "docs" / "plausibility.md").read_text("utf-8")
    rows = " ".join(re.findall(rf"^\| `{rule.measure}` \|.*?\|(.*)", manual, re.MULTILINE))
    stated = np.array(re.findall(r"\d+(?:\.\d+)?", rows), dtype=float)
    ranges = getattr(rule, "by_age", {}).values() or [
        getattr(rule, name, None) or () for name in ("whole", "parts")
    ]
    for limit in {abs(end) for pair in ranges for end in pair} - {0, 1}:
        # As it is, in points, as a fraction or in billions.
        assert np.isclose(stated[:, None], [limit, 100 * limit, 1 / limit, limit / 1e9]).any()


def warnings_of(figures):
    study = StudyContext("s", None, {"national": None}, {"national": 0}, {}, {}, {}, [], [])
    found = findings(study, figures.assign(region="national", subgroup="all", age_start=15))
    return [note for _, note in found]


def of_results(spoken="en", **series):
    """The warnings for figures of the whole population, given by measure and year."""
    rows = [(name, *dated) for name, years in series.items() for dated in years.items()]
    notes = warnings_of(pd.DataFrame(rows, columns=["measure", "year", "figure"]))
    return [language(spoken).say(note.message).replace("\N{NO-BREAK SPACE}", " ") for note in notes]


@pytest.mark.parametrize(
    ("measure", "years", "text"),
    [
        ("working_years_of_men", {2020: 8.0}, "years active of national 2020 is 8.0"),
        ("working_years_of_women", {2020: 74.0}, "is 74.0, where 1.0 to 70.0"),
        ("working_years_change", {2012: 44.2, 2013: 21.7}, "44.2 (2012), 21.7 (2013)"),
        ("projected_participation", {2020: 0.6, 2025: 0.5, 2030: 0.35}, "(2020), 35.0 % (2030)"),
        ("projected_active", {2020: 1e6, 2021: 1.3e6, 2022: 1.3e6}, "1 300 000 (2021)."),
        # 8 % a year is no jump, but by the fifth year it has added up.
        ("projected_population", {2020 + n: 1e6 * 1.08**n for n in range(9)}, "(2025)."),
    ],
)
def test_a_result_that_cannot_be_true_is_told(measure, years, text):
    [warning] = of_results(**{measure: years})
    assert text in warning


def test_a_result_is_not_blamed_for_its_input_but_an_old_break_does_not_excuse_it():
    jump = {2020: 1e6, 2021: 2e6}
    assert len(of_results(population=jump, projected_active=jump)) == 1
    assert len(of_results(population={1990: 1e6, 1991: 2e6}, projected_active=jump)) == 2


def test_a_warning_on_one_projection_concerns_it_alone_and_hides_no_other():
    rows = [
        (measure, "matrix", scenario, year, figure)
        for measure, scenario in [
            ("projected_population", "wild"),
            ("projected_active", "wild"),
            ("projected_active", "base"),
        ]
        for year, figure in {2020: 1e6, 2021: 2e6}.items()
    ]
    figures = pd.DataFrame(rows, columns=["measure", "method", "scenario", "year", "figure"])
    assert [(note.message.code, note.about) for note in warnings_of(figures)] == [
        ("plausibility.projected_population", About("projection", "matrix", "wild")),
        ("plausibility.projected_active", About("projection", "matrix", "base")),
    ]


def test_spanish_has_its_decimal_comma():
    [warning] = of_results("es", working_years_change={2012: 44.2, 2013: 21.7})
    assert "44,2 (2012), 21,7 (2013)" in warning


def test_no_figures_however_wild_break_the_review():
    random = np.random.default_rng(4)
    for _ in range(6):
        wild = [0, 1e-9, 0.5, 40, 1e6, 1e13, np.inf]
        years = [np.nan, 2020, 2021, 2050]
        series = {
            rule.measure: {year: random.choice(wild) for year in years if random.random() < 0.6}
            for rule in RULES
        }
        assert of_results("es", **series)


def test_one_odd_year_is_named_wherever_it_falls():
    random = np.random.default_rng(3)
    for _ in range(12):
        years = 2000 + np.cumsum(random.integers(1, 11, 6))
        counts = 1e6 * np.exp(random.uniform(-0.01, 0.035) * (years - 2000))
        odd = random.integers(6)
        counts[odd] *= random.choice([0, 0.001, 0.3, 3, 100])
        [warning] = of_results(population=dict(zip(years, counts, strict=True)))
        assert f"({years[odd]})" in warning
        assert "not the only case" not in warning
