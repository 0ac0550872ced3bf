"""Which folders are studies, and which files beside the data are left out."""

import gzip

import pytest
from support import eph
from support.person_files import csv, read, zipped

from worklife.commands.check import review
from worklife.commands.init import start_study
from worklife.inputs.study_folder import find_studies
from worklife.messages import InputError

RATES = b"sex,age,rate\nmale,15-64,0.8\nmale,65+,0.1\n"
PERSONS = csv(eph.quarter(2024, 1))
PROSE = "Notas de la reunión, 3 de mayo de 2024.\r\n\r\nFalta Cuyo; pedirlo al INDEC.\r\n"
DOCUMENTS = {
    "metodologia.PDF": b"%PDF",
    "informe.docx": b"PK",
    "prepare.do": b"use personas, clear",
    "population.R": b"x <- read.csv('a.csv')",
    "explore.ipynb": b"{}",
    "sintaxis.sps": b"GET FILE",
    "run.log": b"1,2,3",
    "notas_2024.txt": PROSE.encode("cp1252"),
    "apuntes.txt": PROSE.encode("utf-16"),
}


def written(root, files):
    for name, data in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(data)
    return root


def checked(root, output="results"):
    return {study.study_id: study for study, _ in review(root, root / output)}


@pytest.mark.parametrize("settings", [{"study.yml": b"title: A"}, {}])
@pytest.mark.parametrize(
    ("files", "output"),
    [
        ({"format.json": b'{"format": 2}', "work/dbt.log": b"", "work/build.lock": b""}, "results"),
        ({"results/format.json": b'{"format": 2}'}, "a/results"),
        ({}, "a/results/first"),
        ({}, "a"),
    ],
)
def test_results_in_a_study_do_not_hide_it(tmp_path, settings, files, output):
    written(tmp_path / "a", {"participation.csv": RATES} | settings | files)
    written(tmp_path / "b", {"participation.csv": RATES})
    studies = checked(tmp_path, output)
    assert list(studies) == ["a", "b"]
    assert not studies["a"].errors
    assert studies["a"].tables["participation"].rows["rate"].tolist() == [0.8, 0.1]


@pytest.mark.parametrize("name", ["license", "README.old", "chile.md", "venv"])
def test_no_name_or_python_environment_hides_a_study(tmp_path, name):
    written(tmp_path, {f"{name}/Study.yml": b"", f"{name}/pyvenv.cfg": b"", "b/study.yml": b""})
    assert {path.name for path in find_studies(tmp_path)} == {name, "b"}


def test_what_is_no_study_is_passed_over_and_a_hidden_study_is_named(tmp_path, caplog):
    files = ["a/study.yml", ".old/study.yml", "env/pyvenv.cfg", "papers/a.pdf", "plan.docx"]
    files += ["earlier/format.json", "earlier/worklife.duckdb", "earlier/population.csv"]
    assert list(checked(written(tmp_path, dict.fromkeys(files, b"")))) == ["a"]
    assert caplog.messages == [
        "Not studies, left out: papers, plan.docx.",
        "A study whose name starts with a dot is not built: .old.",
    ]


@pytest.mark.parametrize("mark", ["group/format.json", "group/b/format.json", "group/notes.pdf"])
def test_a_study_inside_another_is_named(tmp_path, mark):
    written(tmp_path, dict.fromkeys(["a/study.yml", "group/b/study.yml", mark], b""))
    [error] = checked(tmp_path)["group"].errors
    assert str(error).startswith("group/b: this is a study inside another study")


def test_documents_and_scripts_in_a_study_are_noted(tmp_path):
    files = DOCUMENTS | {"participation.csv": RATES, "participation.pdf": b"%PDF"}
    files |= {"figuras/a/b.png": b"", "anexos.zip": zipped({"a.pdf": b"", "README": b""})}
    files |= {"study.yml~": b"", "study.yml.bak": b"", "Makefile": b""}
    study = checked(written(tmp_path / "s", files))["s"]
    assert not study.errors
    [note] = study.notes
    assert note.level == "note"
    named = note.note.removeprefix("Not data, left out: ").removesuffix(".").split(", ")
    assert set(named) == {
        *DOCUMENTS,
        "participation.pdf",
        "figuras/",
        "anexos.zip",
        "study.yml.bak",
    }


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("populaton.csv", RATES, "Did you mean 'population.csv'"),
        ("lifetable.txt", b"To come", "Did you mean 'life_table.txt'"),
        ("study.yml.txt", b"title: A", "Did you mean 'study.yml'"),
        ("tasas.txt", RATES, "this name is not understood"),
        ("tasas.txt", b"Tasas de actividad\nEdad Tasa\n15 0.4\n16 0.5\n", "is not understood"),
        ("tasas.txt", b"code\tname\nN\tNorth\n", "this name is not understood"),
        ("tasas.txt", b"sexo, edad, estado\nmujer, 30, ocupada\n", "this name is not understood"),
        ("censo.txt", b"mujer  30ocupada \nhombre 41inactivo\n", "this name is not understood"),
        ("population.ods", b"PK", "the format .ods is not read. Save the table as population.csv"),
        ("life_table.pdf", b"%PDF", "the format .pdf is not read"),
        ("deaths.dta", b"", "the format .dta is not read"),
        ("tablas/deaths.csv", RATES, "tables beside study.yml, in no folder"),
        ("tablas.zip", zipped({"a.pdf": b"", "deaths.csv": RATES}), "this name is not understood"),
    ],
)
def test_what_may_be_a_table_is_still_an_error(tmp_path, name, data, message):
    [error] = checked(written(tmp_path / "s", {"participation.csv": RATES, name: data}))["s"].errors
    assert message in str(error)


@pytest.mark.parametrize("settings", [None, "survey: eph"])
@pytest.mark.parametrize(
    "files",
    [
        DOCUMENTS | {"p.csv": PERSONS},
        {"p.zip": zipped(DOCUMENTS | {"p.csv": PERSONS})},
        {"docs.zip": zipped({"inner.zip": zipped(DOCUMENTS)}), "p.csv": PERSONS},
        {"prepare.do.gz": gzip.compress(b"use personas"), "p.csv": PERSONS},
    ],
)
def test_documents_and_scripts_among_person_files_are_noted(tmp_path, files, settings):
    study, rows = read(tmp_path, files, settings)
    assert len(rows) == 30
    assert {note.level for note in study.notes} == {"note"}
    assert any("prepare.do" in file.file for file in study.files if file.kind == "not_used")


def test_microdata_may_hold_only_documents(tmp_path):
    files = {"participation.csv": RATES, "microdata/registro.pdf": b"%PDF"}
    study = checked(written(tmp_path / "s", files))["s"]
    assert not study.errors
    assert [note.note for note in study.notes] == [
        "microdata/ has no person files, only registro.pdf."
    ]


def deflate64(data):
    at = data.index(b"PK\x01\x02") + 10
    return data[:at] + b"\x09" + data[at + 1 :]


@pytest.mark.parametrize("others", [{"a.pdf": b"%PDF"}, {"a.csv": PERSONS}])
@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("p.rar", b"Rar!", ".rar archives are not opened. Unpack it"),
        (
            "p.zip",
            deflate64(zipped({"p.csv": PERSONS})),
            "packed in a way that is not read.*Unpack",
        ),
        ("p.zip.crdownload", b"PK", "the download has not finished"),
        ("p.sas7bdat", b"\0", "the format .sas7bdat is not read"),
        ("p.txt", b"404: Not Found", "a server's message, not data"),
        ("p.txt", b"version https://git-lfs.github.com/spec/v1\noid x\nsize y\n", "a server's"),
        ("life_table.csv", b"age,mx\n0+,.1\n", "Move it to the study's folder"),
        ("study.yml", b"title: A", "Move it to the study's folder"),
    ],
)
def test_data_that_cannot_be_read_are_refused_with_the_cause(tmp_path, others, name, data, message):
    with pytest.raises(InputError, match=f"s/microdata/{name}.*: .*{message}"):
        read(tmp_path, others | {name: data})


def test_init_moves_the_survey_and_leaves_the_documents(tmp_path):
    lines = start_study(written(tmp_path, DOCUMENTS | {"p.csv": PERSONS}), "en")
    assert [path.name for path in (tmp_path / "microdata").iterdir()] == ["p.csv"]
    assert not [line for line in lines if line.startswith(("Not understood", "To mend"))]
