"""The marts' descriptions, the page made from them, and the exposures."""

import re
import runpy

import yaml
from support.shared import PROJECT

from worklife.registry.methods import METHODS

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


def test_the_reference_has_every_method():
    page = GENERATOR["reference"]()
    assert [method.name for method in METHODS if f"| `{method.name}` |" not in page] == []


def test_the_workbooks_exposure_lists_the_marts_that_it_reads():
    exposures = yaml.safe_load((PROJECT / "models/marts/_exposures.yml").read_text("utf-8"))
    [listed] = [use["depends_on"] for use in exposures["exposures"] if use["name"] == "workbook"]
    library = PROJECT / "src" / "worklife"
    files = [*(library / "export").glob("*.py"), library / "report" / "notes.py"]
    code = "".join(path.read_text("utf-8") for path in files)
    read = set(re.findall(r"\b(?:from|join) (\w+)", code)) & {mart["name"] for mart in MARTS}
    assert sorted(listed) == sorted(f"ref('{name}')" for name in read)
