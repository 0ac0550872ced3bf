"""Building and reading results from Python. Heavy libraries are imported when first needed."""

import json
import logging
import os
import re
import subprocess
import sys
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from worklife.messages import ExitCode, Language, language, suggestion
from worklife.spark.cluster import Cluster
from worklife.warehouse import paths
from worklife.warehouse.speech import errors_in, studies_language

if TYPE_CHECKING:
    import pandas as pd

Folder = str | os.PathLike[str]
_KILLED, _NO_MEMORY = -9, 0xC0000017
_LACK_OF_MEMORY = re.compile("MemoryError|bad_alloc|Cannot allocate memory|paging file", re.I)


class BuildError(Exception):
    """Nothing was published. The text says why, and `exit_code` of what kind the cause is."""

    def __init__(self, text: str, exit_code: int) -> None:
        super().__init__(text)
        self.exit_code = exit_code


class Results:
    """The published tables of an output folder. No file stays open between calls."""

    def __init__(self, output: Folder) -> None:
        self.output = paths.absolute(Path(output))

    def __repr__(self) -> str:
        return f"Results({str(self.output)!r})"

    def query(self, sql: str, parameters: Sequence[Any] = ()) -> "pd.DataFrame":
        """The rows of a query, with a `?` for each of the `parameters`."""
        from worklife.warehouse import reading

        with reading.querying(self.output) as connection:
            return reading.run(connection, sql, parameters).df()

    @property
    def tables(self) -> list[str]:
        return self.query("show tables")["name"].tolist()

    def table(self, name: str, **equal_to: Any) -> "pd.DataFrame":
        """A table's rows: `table("projections", study_id="chile", is_default=True)`."""
        if name not in (tables := self.tables):
            from worklife.warehouse.reading import published_language

            words, guess = language(published_language(self.output)), suggestion(name, tables)
            raise KeyError(words("query.no_such_table", table=name, suggestion=guess))
        columns = (column.replace('"', '""') for column in equal_to)
        where = " and ".join(
            ["true", *(f'"{column}" is not distinct from ?' for column in columns)]
        )
        return self.query(f'from "{name}" where {where}', list(equal_to.values()))

    __getitem__ = table

    @property
    def warnings(self) -> "pd.DataFrame":
        """Read these before quoting a figure. `affects_answer` marks those on the defaults."""
        from worklife.report.earlier_releases import bring_up_to_date
        from worklife.warehouse import reading

        with reading.querying(self.output) as connection:
            bring_up_to_date(connection)
            return connection.execute("from input_notes where level = 'warning'").df()

    @property
    def report(self) -> Path:
        return self.output / paths.REPORT / "index.html"


def open(output: Folder | None = None) -> Results:
    """The results in `output`; by default those of WORKLIFE_OUTPUT, or else of `results`."""
    results = Results(output or paths.output_folder())
    paths.published_database(results.output)
    return results


def build(
    studies: Folder | None = None,
    output: Folder | None = None,
    *,
    progress: Callable[[str], object] | None = None,
    verbose: bool = False,
) -> Results:
    """Build a study or a folder of them. `progress=print` shows stages; `verbose`, dbt's log."""
    results = Results(output or paths.output_folder())
    task, shown = (["build", "--verbose"], progress or print) if verbose else (["build"], progress)
    run_dbt(task, Path(studies or paths.studies_folder()), results.output, shown)
    return results


def count(
    studies: Folder,
    to: Folder,
    output: Folder | None = None,
    *,
    cluster: Cluster | None = None,
    tables: Mapping[str, str] | None = None,
    progress: Callable[[str], object] | None = None,
    verbose: bool = False,
) -> list[str]:
    """Count person rows on Spark, write studies of the counts in `to`, and return the warnings.

    `tables` names a Spark table for each study that has no person files. See docs/spark.md.
    """
    from worklife.spark import counting

    root = paths.absolute(Path(studies))
    # Apart from the warehouse of `build`, which keeps its own counts from one run to the next.
    work = paths.absolute(Path(output or paths.output_folder())) / "work" / paths.COUNT
    shown = progress or (print if verbose else lambda _: None)

    def run(stage: str, task: list[str]) -> None:
        shown(stage)
        run_dbt([*task, "--verbose"] if verbose else task, root, work, shown if verbose else None)

    to = paths.absolute(Path(to))
    with errors_in(partial(studies_language, root, work)):
        return counting.count(root, to, work, cluster or Cluster(), tables or {}, run)


def run_dbt(
    task: list[str], studies: Path, output: Path, progress: Callable[[str], object] | None
) -> None:
    """In a child process, since dbt keeps its database open until it ends."""
    folders = {"WORKLIFE_STUDIES": studies, "WORKLIFE_OUTPUT": output}
    # dbt's flags are ours to set; DBT_ENV_ names hold the secrets of a cluster's profile.
    environment = {
        name: value for name, value in os.environ.items() if not re.match("DBT_(?!ENV_)", name)
    }
    environment |= {name: str(paths.absolute(folder)) for name, folder in folders.items()}
    failure, log_lines = None, []
    with subprocess.Popen(
        # -P: a user's own `numpy.py` in the current folder is not ours to import.
        [sys.executable, "-P", "-u", "-X", "utf8", "-m", "worklife.commands.runner", *task],
        env=environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as child:
        for line in child.stdout or ():
            kind, text = json.loads(line[1:]) if line.startswith("\x1e") else ("log", line.rstrip())
            if kind == "failure":
                failure = text
            elif kind == "log" and "--verbose" not in task:
                log_lines.append(text)
            elif progress:
                progress(text)
            elif kind == "notice":
                logging.getLogger("worklife").warning(text)
    if failure and child.returncode:
        raise BuildError(failure, child.returncode)
    if child.returncode:
        words = language(studies_language(studies, output))
        raise BuildError(_why_it_ended(child.returncode, log_lines[-30:], words), ExitCode.FAILED)


def _why_it_ended(status: int, last_lines: list[str], words: Language) -> str:
    """For a child process that gave no reason."""
    from importlib.metadata import metadata
    from platform import python_version

    from packaging.specifiers import SpecifierSet

    # Some installers ignore the upper end of the range.
    supported = SpecifierSet(metadata("worklife")["Requires-Python"])
    if not supported.contains(python_version(), prereleases=True):
        return words("build.wrong_python", supported=str(supported), found=python_version())
    # Linux and macOS kill a process when memory runs out; Windows has a status for it.
    if status in (_KILLED, _NO_MEMORY) or any(map(_LACK_OF_MEMORY.search, last_lines)):
        text = words("build.killed", status=status)
    elif status < 0 or status == ExitCode.INTERRUPTED or not last_lines:
        text = words("build.crashed", status=status)
    else:
        text = words("build.failed")
    return "\n".join([*last_lines, text])
