"""A user's first hour, with the `worklife` that is installed beside this Python.

`make test-windows` runs it under Wine. It needs only Worklife, so it runs on Windows itself too.
"""

import csv
import io
import subprocess
import sys
import sysconfig
import tempfile
import time
import zipfile
from contextlib import chdir
from pathlib import Path

import duckdb
from filelock import FileLock

import worklife

WORKLIFE = Path(sysconfig.get_path("scripts"), "worklife")
STUDY, OUTPUT = Path("Año 2024"), Path("Proyecto #2", "results")
TITLE = "Año 東京"  # partly outside the ANSI code page
PATIENCE = 600  # seconds, after which a command is taken to hang


def run(*arguments, status=0):
    start = time.monotonic()
    where = [] if arguments[0] == "init" else ["--output", OUTPUT]
    done = subprocess.run([WORKLIFE, *arguments, *where], capture_output=True, timeout=PATIENCE)
    text = (done.stdout + done.stderr).decode("utf-8")
    assert done.returncode == status, f"status {done.returncode}\n{text}"
    print(f"worklife {arguments[0]}: {time.monotonic() - start:.0f} s", flush=True)
    return text


def download(quarter):
    """Invented men of 15 to 89 in the EPH's form. Half of those of each age work."""
    lines = ["CODUSU;NRO_HOGAR;COMPONENTE;ANO4;TRIMESTRE;REGION;PONDERA;CH04;CH06;ESTADO"]
    for person in range(1500):
        age, place = 15 + person // 20, person % 20
        status = 1 if (place + quarter) % 20 < 10 else 3
        lines.append(f"D{person};1;1;2024;{quarter};1;100;1;{age};{status}")
    with zipfile.ZipFile(STUDY / f"EPH_usu_{quarter}_Trim_2024_txt.zip", "w") as archive:
        archive.writestr(f"usu_individual_T{quarter}24.txt", "\r\n".join(lines))


def published():
    """The title and the gross years of work from 15 to 90, through a pipe."""
    text = run(
        "query",
        "--csv",
        "select title, round(years, 6) from working_life_expectancies join studies using (study_id)"
        " where method = 'gross_years' and age = 15 and status = 'active' and region_level = 0",
    )
    _, (title, years) = csv.reader(io.StringIO(text))
    return title, float(years)


def set_title(title):
    (STUDY / "study.yml").write_text(f"title: {title}\r\nreplicates: 20\r\n", "utf-8", newline="")


def kill_a_build():
    """Its child process must end with it, free the folder, and publish nothing."""
    command = [sys.executable, "-m", "worklife", "build", STUDY, "--output", OUTPUT]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as build:
        assert build.stdout.readline().startswith(b"[1/5]")
        build.kill()
    with FileLock(OUTPUT / "work" / "build.lock", timeout=PATIENCE):
        assert not (OUTPUT / "work" / "new_results").exists()


def journey():
    STUDY.mkdir()
    download(1)
    download(2)
    assert "Se encontró la encuesta eph" in run("init", STUDY, "--language", "es")
    assert f"{STUDY}:" in run("check", STUDY)
    run("build", STUDY)
    assert published() == (STUDY.name, 75 / 2)
    assert str(STUDY) in (OUTPUT / "report" / "index.html").read_text("utf-8")

    set_title(TITLE)
    kill_a_build()
    with duckdb.connect(OUTPUT / "worklife.duckdb", read_only=True):
        assert "Close the programs that use them" in run("build", STUDY, status=4)
    assert published() == (STUDY.name, 75 / 2)
    assert (OUTPUT / "parquet" / "studies.parquet").is_file()

    (STUDY / "life_table.csv").write_text("sexo;edad;mx\nhombre;0+;0,02\n", "cp1252")
    results = worklife.build(STUDY, OUTPUT)
    assert results.table("method_runs", method="multistate")["ran"].all()
    assert published() == (TITLE, 75 / 2)

    run("export")
    with (OUTPUT / "excel" / f"{STUDY}.xlsx").open("rb"):
        assert "Close it if it is open in Excel" in run("export", status=1)
    assert [path.name for path in (OUTPUT / "excel").iterdir()] == [f"{STUDY}.xlsx"]


if __name__ == "__main__":
    sys.stderr.reconfigure(encoding="utf-8")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, chdir(folder):
        journey()
    print(f"The journey passed on {sys.platform}, Python {sys.version.split()[0]}.")
