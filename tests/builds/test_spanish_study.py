"""A study with `language: es` is spoken to in Spanish by every command."""

import io
import re
from contextlib import redirect_stderr, redirect_stdout

import openpyxl
import pytest
from support.builds import Build, write_study
from support.english import english_in

from worklife import cli

pytestmark = pytest.mark.build
# A full stop and an English word in a name. Only region 5 has a life table.
REGIONS = "region,name\n14,Depto. Capital\n3,Norte and Sur\n5,Oeste\n"
NAMES = ["Depto. Capital (14)", "Norte and Sur (3)"]
RATES = {"15-24": 0.5, "25-54": 0.9, "55-64": 0.6, "65+": 0.1}
PARTICIPATION = "region,year,sex,age,rate\n" + "".join(
    f"{region},2020,male,{ages},{rate}\n" for region in (14, 3, 5) for ages, rate in RATES.items()
)
POPULATION = "region,year,sex,age,population\n" + "".join(
    f"{region},{year},male,{ages},25000\n"
    for region in (14, 3, 5)
    for year in (2020, 2030)
    for ages in RATES
)
LIFE_TABLE = "region,sex,age,mx\n5,male,0-49,0.002\n5,male,50-69,0.012\n5,male,70+,0.08\n"


def said(*arguments, exit_code=0):
    printed = io.StringIO()
    with redirect_stdout(printed), redirect_stderr(printed):
        assert cli.main(list(map(str, arguments))) == exit_code, printed.getvalue()
    return printed.getvalue()


def english_of(text):
    """Less paths and the region that has an English word."""
    text = re.sub(r"\S*[/\\]\S*|Norte\s+and\s+Sur", "", text)
    return english_in(re.sub(r"`[^`]*`", "", text).splitlines())


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    return write_study(
        tmp_path_factory.mktemp("es") / "provincia",
        "language: es",
        regions=REGIONS,
        participation=PARTICIPATION,
        population=POPULATION,
        life_table=LIFE_TABLE,
    )


@pytest.fixture(scope="module")
def built(study):
    output = study.parent / "resultados"
    return Build(output, 0, said("build", study, "--output", output))


def test_a_warning_is_spanish_and_keeps_the_names_of_its_regions(built):
    [warning] = built.rows(
        "input_notes", "provincia", "code = 'mortality.no_life_table'"
    ).itertuples()
    assert warning.note.startswith("No life table fits")
    page = (built.output / "report" / "provincia.html").read_text("utf-8")
    for text in (warning.message, " ".join(built.log.split()), page):
        [names] = set(re.findall("Ninguna tabla de vida corresponde a (.*?), así que", text))
        assert [name for name in NAMES if f"{name} 2020 hombres" not in names] == []


def test_the_terminal_is_spanish(study, built):
    assert "[1/5] Leyendo los estudios" in built.log
    assert re.search(r"puede esperar pasar \d\d,\d años", built.log)
    output = ["--output", built.output]
    texts = [
        built.log,
        said("check", "--quick", study, *output),
        said("show", "provincia", *output),
        said("show", "provinsia", *output, exit_code=1),
        said("export", "--year", 1900, *output, exit_code=1),
    ]
    assert english_of("\n".join(texts)) == []


def test_a_fault_that_stops_the_build_is_told_in_spanish(tmp_path):
    study = write_study(tmp_path / "estudio", "language: es", participation="age,rate\n15+,-1\n")
    text = said("build", study, "--output", tmp_path / "resultados", exit_code=1)
    assert "participation.csv, fila 2" in text
    assert text.endswith("No se publicó nada.\n")
    assert english_of(text) == []


@pytest.mark.parametrize("page", ["index", "provincia"])
def test_the_report_is_spanish(built, page):
    html = (built.output / "report" / f"{page}.html").read_text("utf-8")
    html = re.sub(r'(?s)<(script|style|code)\b.*?</\1>|<!--.*?-->|<p lang="en">.*?</p>', "", html)
    text = re.sub(r"<[^>]*>", "", html)
    assert "Años de vida activa" in text
    assert english_of(text) == []


def test_the_workbook_and_the_labels_are_spanish(built):
    text = said("export", "--output", built.output)
    book = openpyxl.load_workbook(built.output / "excel" / "provincia.xlsx")
    cells = {str(value) for sheet in book for row in sheet.values for value in row}
    assert english_of("\n".join([text, *book.sheetnames, *cells])) == []
    labels = built.rows("labels", "provincia").set_index(["kind", "code"])["label"]
    assert (labels["sex", "male"], labels["region", "national"]) == (
        "Hombres",
        "Todo el territorio",
    )
