"""The child process of `worklife build`: it runs dbt, and tells its parent how that goes."""

import gc
import json
import logging
import os
import re
import sys
import threading
import time
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from worklife.checks import standby
from worklife.inputs.study_folder import find_studies
from worklife.messages import ExitCode, InputError, Message
from worklife.spark import cluster as spark
from worklife.warehouse import output, paths
from worklife.warehouse.speech import build_language, worded

STAGES = {
    "raw": "raw",
    "panel": "panel",
    "shares": "life_tables",
    "projections": "projections",
    "audit/identities": "checks",
}
"""The folder of models that begins each stage, which the catalogue calls `stage.<name>`."""
TASKS = {
    "docs": ["docs", "generate", "--static", "--no-compile"],
    "part": ["build", "--indirect-selection", "cautious", "--exclude-resource-type", "unit_test"],
}
# What dbt and DuckDB put before a message that the project raised from SQL.
_RAISED = re.compile(r".*?Invalid Input Error: (.*)", re.DOTALL)


def tell(kind: str, text: str) -> None:
    sys.stdout.write(f"\x1e{json.dumps([kind, text])}\n")


class Progress(logging.Handler):
    """Stages from dbt's events, and files from the library's log."""

    def __init__(self) -> None:
        super().__init__()
        self.ahead, self.words = set(STAGES), build_language()

    def emit(self, record: logging.LogRecord) -> None:
        """A line that is indented may be left out where the output is not a terminal."""
        told = record.msg
        text = self.words.say(told) if isinstance(told, Message) else record.getMessage()
        tell("progress", f"  {text}" if record.levelno < logging.WARNING else text)

    def __call__(self, event: Any) -> None:
        if event.info.name == "NodeStart":
            folder = Path(event.data.node_info.node_path).parent.as_posix()
            if folder in self.ahead:
                self.ahead.remove(folder)
                number = len(STAGES) - len(self.ahead)
                name = STAGES[folder]
                stage = self.words("build.stage", number=number, stages=len(STAGES), stage=name)
                tell("progress", stage)
        elif event.info.name == "JinjaLogInfo" and event.data.msg.startswith("Note: "):
            tell("notice", self.words("build.notice", text=event.data.msg.removeprefix("Note: ")))


def _end_with_parent() -> None:
    """A build left running by a killed command would hold the output folder.

    The parent never writes to our standard input, and the pipe closes when the parent ends.
    """
    if sys.platform == "win32":
        import _winapi
        import msvcrt

        # A read that waits would hold up the loading of numpy's and scipy's DLLs for ever.
        pipe = msvcrt.get_osfhandle(sys.stdin.fileno())
        with suppress(OSError):
            while True:
                _winapi.PeekNamedPipe(pipe)
                time.sleep(0.1)
    else:
        os.read(sys.stdin.fileno(), 1)
    os._exit(ExitCode.INTERRUPTED)


def _failure(result: Any) -> tuple[str, ExitCode]:
    if error := result.exception:  # outside the models: in reading the project, or in publishing
        if (match := _RAISED.match(str(error))) and "Python exception" not in match[1]:
            return match[1].strip(), ExitCode.OUTPUT
        return _explained(f"{type(error).__name__}: {error}")
    runs = getattr(result.result, "results", [])
    failed = [run for run in runs if run.status in ("error", "fail")]
    raised = [(run.node, match[1]) for run in failed if (match := _RAISED.match(run.message or ""))]
    for node, text in raised:
        if node.resource_type == "operation":
            return text.strip(), ExitCode.OUTPUT
    if faults := [text for node, text in raised if getattr(node, "language", "") == "python"]:
        lines = (line.strip() for fault in faults for line in fault.splitlines())
        return "\n".join(dict.fromkeys(lines)), ExitCode.INPUT
    return _explained("\n".join(f"{run.node.name}: {run.message}" for run in failed))


def _explained(text: str) -> tuple[str, ExitCode]:
    words = build_language()
    if re.search("Out of Memory Error|MemoryError", text):
        return f"{text}\n{words('build.out_of_memory')}", ExitCode.FAILED
    if re.search("No space left|not enough space|File too large|Disk quota", text):
        return words("build.disk_full", folder=paths.output_folder()), ExitCode.OUTPUT
    return f"{text}\n{words('build.our_fault')}", ExitCode.FAILED


def _dbt(command: list[str], manifest: Any = None, *, progress: Progress | None) -> Any:
    """Without `progress`, dbt prints its own log."""
    from dbt.cli.main import dbtRunner

    project = str(paths.PROJECT)
    command = [*command, "--project-dir", project, "--profiles-dir", project]
    command += ["--log-path", str(paths.work_folder()), "--no-use-colors"]
    if progress is None:
        return dbtRunner(manifest).invoke(command)
    return dbtRunner(manifest, [progress]).invoke([*command, "--log-level", "none"])


def main(task: str, *options: str) -> int:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    if task == "build":
        standby.start()
    try:
        if task != "docs":  # dbt would take some seconds to say the same
            find_studies(paths.studies_folder(), paths.output_folder())
    except InputError as error:
        tell("failure", worded(error))
        return ExitCode.INPUT
    try:
        output.prepare()
    except InputError as error:
        tell("failure", worded(error))
        return ExitCode.OUTPUT
    if task == "spark":
        text, code = spark.run(json.loads(options[0]), "--verbose" in options)
        tell("failure", text)
        return code
    gc.disable()  # importing dbt and reading its manifest make no garbage; the plugin enables it
    progress = Progress()
    log = logging.getLogger("worklife")
    log.addHandler(progress)
    log.setLevel(logging.INFO)
    log.propagate = False
    dbt = partial(_dbt, progress=None if "--verbose" in options else progress)
    if task == "build":
        from worklife.warehouse import planned_build

        result = planned_build.build(dbt)
    elif task == "docs":
        # The page embeds manifest.json, which neither a build nor `docs --no-compile` writes.
        parsed = dbt(["parse"])
        result = dbt(TASKS[task], parsed.result) if parsed.success else parsed
    else:
        result = dbt([*TASKS[task], *(option for option in options if option != "--verbose")])
    if result.success:
        return ExitCode.SUCCESS
    text, code = _failure(result)
    tell("failure", text)
    return code


if __name__ == "__main__":
    code = main(*sys.argv[1:])
    gc.freeze()  # or Python would walk it all once more before it ends
    sys.exit(code)
