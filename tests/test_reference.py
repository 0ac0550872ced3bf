"""The marts' descriptions, the page made from them, and the exposures."""

import re
import runpy

import pandas as pd
import yaml
from support.shared import PROJECT
from worklife.report.language import language

GENERATOR = runpy.run_path(str(PROJECT / "docs" / "reference.py"))
MARTS = GENERATOR["read_marts"]()
UNIT = re.compile(
    r"\b(years?|months|quarter|persons?|pairs|interviews|rows|number of|per|ratio|proportion|share"
    r"|0 to 1|1 to 4|units?|for each|relative|from 0|0 for the whole)\b|present_value_unit",
    re.IGNORECASE,
)


def test_the_reference_is_current():
    page = (PROJECT / "docs" / "reference.md").read_text("utf-8")
    assert page == GENERATOR["reference"](), "run `make reference`"
    assert "{{" not in page
    tables = sorted(path.stem for path in (PROJECT / "models" / "marts").rglob("*.sql"))
    assert re.findall(r"^## `(\w+)`", page, re.MULTILINE) == tables


def test_every_column_is_described_and_every_number_names_a_unit():
    lacking = [
        f"{mart['name']}.{column['name']}"
        for mart in MARTS
        for column in mart["columns"]
        if not column["description"]
        or (
            column["data_type"] not in ("varchar", "boolean")
            and not UNIT.search(column["description"])
        )
    ]
    assert lacking == []


def test_every_method_source_and_status_has_its_names():
    def seed(name):
        return pd.read_csv(PROJECT / "seeds" / f"{name}.csv")

    named = {(row.kind, row.code) for row in seed("translations").dropna().itertuples()}
    for kind, name in {
        "method": "methods",
        "source": "sources",
        "status": "labour_statuses",
    }.items():
        assert {(kind, code) for code in seed(name)[kind]} - named == set()


def test_the_report_calls_a_method_what_the_tables_do():
    labels = pd.read_csv(PROJECT / "seeds" / "translations.csv").query("kind == 'method'")
    for code in ("en", "es"):
        names = dict(zip(labels["code"], labels[code], strict=True))
        assert language(code).texts["method"].items() <= names.items()


def test_the_workbook_has_every_text_in_both_languages():
    words = yaml.safe_load((PROJECT / "src/worklife/export/words.yml").read_text("utf-8"))
    for key, texts in words.items():
        assert list(texts) == ["en", "es"], key
        assert re.findall(r"\{.*?\}", texts["en"]) == re.findall(r"\{.*?\}", texts["es"]), key


def test_the_workbooks_exposure_lists_the_marts_that_it_reads():
    exposures = yaml.safe_load((PROJECT / "models/marts/_exposures.yml").read_text("utf-8"))
    [listed] = [own["depends_on"] for own in exposures["exposures"] if own["name"] == "workbook"]
    code = "".join(own.read_text("utf-8") for own in (PROJECT / "src/worklife/export").glob("*.py"))
    read = set(re.findall(r"\b(?:from|join) (\w+)", code)) & {mart["name"] for mart in MARTS}
    assert sorted(listed) == sorted(f"ref('{name}')" for name in read)
