"""A study with `language: es` hears no English, whatever is wrong with its files."""

import gzip
import re

import pytest
from support import eph
from support.builds import write_study
from support.english import english_in
from support.person_files import csv, zipped

from worklife.commands.init import start_study
from worklife.inputs.first_ages import check_first_ages
from worklife.inputs.layout import as_message
from worklife.inputs.microdata.folder import Microdata
from worklife.inputs.settings import BUILT_IN_LAYOUTS, built_in_layout
from worklife.inputs.study import inspect_study, read_study
from worklife.messages import About, InputError, Message, language

RATES = "sex,age,rate\n"
MOVES = "age,from_status,to_status"
WPP = "LocID,Location,Time,AgeGrp,PopMale,PopFemale\n1,Perú,2020,0+,5,6\n"
PERSONS = csv(eph.quarter(2024, 1))
MAPPING = "survey: {period: {year: 2020}, sex: S, age: E, status: C%s}"

SETTINGS = {
    "title: a: b": "settings.not_yaml",
    "by: [region": "settings.not_yaml",
    "title: 'a": "settings.not_yaml",
    "title: @a": "settings.not_yaml",
    "seed: 1\nseed: 2": "settings.repeated_key",
    "seed: 1\x07": "settings.control_character",
    "Language: en": "settings.given_twice",
    "pool_year: 2": "settings.unknown_key",
    "projection: {horizon:2050}": "settings.no_space_after_colon",
    "estimator: best": "settings.expected_choice",
    "indirect: {cohort_years: 7}": "settings.expected_choice",
    "pool_years: 1.5": "settings.expected_integer",
    "pool_years: 0": "settings.expected_at_least",
    "pool_years: 101": "settings.expected_at_most",
    "present_value: {growth_rate: -1}": "settings.expected_above",
    "present_value: {growth_rate: 3}": "settings.expected_below",
    "present_value: {growth_rate: 3%}": "settings.expected_number",
    "present_value: 3": "settings.expected_keys",
    "smooth: sí": "settings.expected_boolean",
    "title: [a]": "settings.expected_text",
    "warnings: a": "settings.expected_list",
    "2020: a": "settings.expected_text_key",
    "link_months: []": "settings.too_few_items",
    "compare: [{year: [2000, 2001, 2002]}]": "settings.too_many_items",
    "compare: [{}]": "settings.not_one_pair",
    "age_groups: [20, 15]": "settings.ages_not_increasing",
    "replicates: 1": "settings.one_replicate",
    "active_statuses: [trabaja]": "settings.unknown_active_status",
    "survey: epa": "settings.unknown_survey",
    "survey: {sex: S}": "settings.required",
    "survey: {extends: eph, identifier_breaks: [2016]}": "settings.expected_text",
    "survey: {extends: eph, identifier_breaks: [2016T2]}": "settings.expected_pattern",
    "survey: {extends: eph, period: {quarter: T}}": "mapping.unclear_period",
    "survey: {extends: eph, sex: {column: S, codes: {varón: 1}}}": "mapping.unknown_label",
    "survey: {extends: pnadc, weight: V1032}": "mapping.yearly_weight",
    "projection: {entry_factor: [{ages: jóvenes, value: 1}]}": "tables.not_an_age_group",
    "projection: {entry_factor: 1000}": "settings.wrong_value",
    "projection: {scenarios: {a: {method: matriz}}}": "settings.wrong_value",
    "warnings: [Cifras preliminares.]": "study.users_warning",
}
FILES = [
    ("poblacion.csv", RATES, "files.unknown_name"),
    ("population.ods", "PK", "files.format_not_read"),
    ("population.csv", "", "files.empty"),
    ("population.csv", "<html>", "files.web_page"),
    ("population.csv.gz", "a", "files.damaged"),
    ("population.xlsx", "a", "files.not_a_workbook"),
    ("population.parquet", "a", "files.not_parquet"),
    ("informe.pdf", "%PDF", "files.not_data"),
    ("participation.csv", "sexx,rat\nhombre,.1\n", "tables.misspelt_column"),
    ("participation.csv", "sexo,edad\nhombre,15\n", "tables.missing_columns"),
    ("participation.csv", RATES + "niño,15,.1\n", "tables.unknown_sex"),
    ("participation.csv", RATES + "hombre,15,x\nhombre,16,y\n", "tables.likewise"),
    ("participation.csv", RATES + "hombre,15,7\n", "tables.give_proportions"),
    ("participation.csv", RATES + "hombre,15,.1\nhombre,15,.1\n", "tables.repeated_row"),
    ("participation.csv", RATES + "hombre,15,.1\nhombre,17,.1\n", "tables.ages_missing"),
    ("participation.csv", "edad,tasa (%)\n15+,50\n", "tables.not_by_sex"),
    ("participation.csv", "Mujeres\nedad,tasa\n15+,.5\nFuente: censo\n", "tables.sex_from_title"),
    ("participation.csv", "edad,tasa (miles)\n15+,.5\n", "tables.unsuited_unit"),
    ("population.csv", "Edad;H;M\n0+;1.234;1\n", "tables.ambiguous_number"),
    ("population.csv", "Edad;H;M\n0-14;1;1\n15+;2;2\nTotal;9;3\n", "tables.wrong_total"),
    ("population.csv", "Edad;H;M;Total\n0+;1;1;2\nTotal;1;1;2\n", "tables.totals_left_out"),
    ("population.csv", "edad,población (miles)\n0+,5\n", "tables.unit_converted"),
    ("population.csv", "edad,población\n0+,5\nignorada,1\n", "tables.unstated_shared"),
    ("population.csv", "edad,status,población\n0+,becario,5\n", "statuses.not_known_if_active"),
    ("population.csv", "edad,status,población\n0+,ocupado,5\n", "statuses.all_of_one_kind"),
    ("population.csv", WPP, "tables.read_as_wpp"),
    ("population.csv", WPP + "2,Chile,2020,0+,5,6\n", "tables.wpp_several_locations"),
    ("life_table.csv", "edad,lx\n0,100\n1,200\n", "tables.survivors_rise"),
    ("life_table.csv", "año,edad,mx\n1950-1955,0+,.02\n", "tables.periods_as_years"),
    ("regions.csv", "region,parent\na,b\nb,a\n", "regions.circle_of_parents"),
    ("fertility.csv", RATES + "hombre,15-19,.1\n", "tables.fertility_of_men"),
    ("migration.csv", "scenario,net_rate\nalto,.1\n", "tables.unknown_scenario"),
    ("transition_rates.csv", f"{MOVES},rate\n15,activo,activo,.9\n", "tables.rate_of_staying"),
    (
        "transition_probabilities.csv",
        f"{MOVES},probability\n15,activo,activo,.9\n15,activo,inactivo,.9\n",
        "tables.wrong_sum_of_probabilities",
    ),
    (
        "transition_counts.csv",
        f"{MOVES},count,meses\n15+,activo,activo,9,12\n15+,activo,fallecido,1,12\n"
        "15+,inactivo,inactivo,9,12\n",
        "mortality.few_deaths_in_moves",
    ),
    ("microdata/a.rar", "Rar!", "files.archive_not_opened"),
    ("microdata/a.sas7bdat", "a", "files.formats_of_persons"),
    ("microdata/a.zip", "a", "files.unreadable"),
    ("microdata/a.dbf", "a", "files.cut_short"),
    ("microdata/a.csv.gz", gzip.compress(PERSONS)[:-20], "files.unreadable"),
    ("microdata/a.txt", "404: Not Found", "files.servers_message"),
    ("microdata/a.csv", "a,b\n1,2\n", "survey.not_recognised"),
    ("microdata/a.csv", PERSONS + b"1\n", "files.row_too_short"),
    ("microdata/a.csv", csv(eph.quarter(2024, 1, CH04=[3, 4] * 15)), "survey.likewise"),
    ("microdata/a.csv", csv(eph.quarter(2024, 1, CH06="x")), "survey.with_cell"),
    ("microdata/a.csv", csv(eph.quarter(2024, 1, PONDERA=-1)), "survey.wrong_weight"),
    ("microdata/a.csv", csv(eph.quarter(2024, 1, ESTADO=0)), "files.nobody_in_universe"),
    ("microdata/a.zip", zipped({"a.csv": PERSONS, "b.csv": PERSONS}), "files.period_twice"),
    ("microdata/a.zip", zipped({"a.csv": PERSONS, "b.bin": b""}), "files.not_understood"),
]
SURVEYS = [
    ("by: [ingreso]", PERSONS, "survey.breakdown_not_mapped"),
    ("survey: enoe", PERSONS, "survey.other_columns"),
    ("survey: eph", b"CODUSU,ANO4,TRIMESTRE,NRO_HOGAR\n1,2024,1,1\n", "survey.eph_person_file"),
    ("survey: cps", b"YEAR,CPSID,ASECFLAG,ASECWT,AGE,SEX\n", "survey.cps_annual_supplement"),
    (MAPPING % "", b"S,E,C\n7,30,activo\n", "survey.column_mapping"),
    (MAPPING % ", top_coded_age: 80", b"S,E,C\nmujer,30,activa\n", "survey.top_coded_ages"),
    (
        MAPPING % ", region: R" + "\nby: region",
        b"S,E,C,R\nmujer,30,activa,\n",
        "regions.blank_code",
    ),
]


def examined(folder, settings="", files=()):
    write_study(folder, f"language: es\n{settings}\n")
    for name, content in dict(files).items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    study = inspect_study(folder)
    with study.noting_errors():
        has_persons = study.has_settings and bool(list(Microdata(study).rows()))
        check_first_ages(study, has_persons)
    return study


@pytest.mark.parametrize(
    ("settings", "files", "code"),
    [
        *((text, {}, code) for text, code in SETTINGS.items()),
        *(("", {name: content}, code) for name, content, code in FILES),
        *((text, {"microdata/a.csv": content}, code) for text, content, code in SURVEYS),
    ],
    ids=lambda value: value if isinstance(value, str) and ":" not in value else "",
)
def test_no_english_is_left(tmp_path, settings, files, code):
    study = examined(tmp_path / "s", settings, files)
    told = [error.message for error in study.errors] + [note.message for note in study.notes]
    assert code in repr(told)
    spanish = [*map(str, study.errors), *(language("es").say(note.message) for note in study.notes)]
    assert english_in(spanish) == []
    assert code == "study.users_warning" or english_in(map(str, told))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_study_yml_that_cannot_be_read_still_says_its_language(tmp_path, encoding):
    (tmp_path / "study.yml").write_text("Language: “ES”\ntitle: Año: 2024\n", encoding)
    with pytest.raises(InputError, match="fila 2: no es YAML válido: hay dos puntos"):
        read_study(tmp_path)


def test_init_speaks_and_comments_in_the_language_asked_for(tmp_path):
    folder = write_study(tmp_path / "s", notas="a,b\n1,2\n", **{"microdata/a": "a,b\n1,2\n"})
    lines = [line.replace(str(folder), "") for line in start_study(folder, "es")]
    assert [line[:12] for line in lines] == ["No se recono", "Se escribió ", "Por corregir"]
    comments = re.sub(r"(?m)^(# +)?\w+: [^#\n]*", "", (folder / "study.yml").read_text("utf-8"))
    assert english_in([*lines, *comments.splitlines()]) == []
    with pytest.raises(InputError, match="ya es un estudio"):
        start_study(folder, "es")


@pytest.mark.parametrize("name", BUILT_IN_LAYOUTS)
def test_a_built_in_layout_words_its_advice_by_codes(name):
    layout = built_in_layout(name)
    advice = [layout.person_file, *layout.warnings.values(), *layout.other_releases.values()]
    assert [as_message(code) for code in advice] == list(map(Message, advice))
    assert english_in(map(language("es"), advice)) == []


@pytest.mark.parametrize("text", ["Sin asalariados {públicos}.", "phrase.row"])
def test_a_mappings_own_warning_is_kept_as_written(tmp_path, text):
    settings = (
        f"status_sets: employment\nsurvey: {{extends: eph, warnings: {{employment: '{text}'}}}}"
    )
    [warning] = examined(tmp_path / "s", settings, {"microdata/a.csv": PERSONS}).notes
    assert language("es").say(warning.message) == text
    assert warning.about == About(status_set="employment")


def test_a_warning_on_a_table_of_projections_concerns_only_them(tmp_path):
    files = {
        "activity_probabilities.csv": "age,exit_probability,entry_probability\n15+,.1,.1\n",
        "participation.csv": "age,rate\n15+,.5\n",
    }
    notes = examined(tmp_path / "s", files=files).notes
    assert {note.file: note.about for note in notes} == {
        "s/activity_probabilities.csv": About(result="projection"),
        "s/participation.csv": About(),
    }
