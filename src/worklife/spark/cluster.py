"""Running the models that touch person rows on Spark: this machine's, or a cluster's."""

import os
import re
import shutil
import sys
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from worklife.messages import ExitCode, InputError, Message
from worklife.warehouse import paths
from worklife.warehouse.speech import build_language

PERSON_MODELS = ["stg_persons", "repeated_keys", "links", "pair_counts", "age_counts"]
MODELS = [*PERSON_MODELS, "person_counts", "link_intervals"]
INPUTS = ["raw_studies", "raw_surveys", "stg_ages", "person_files"]
COUNTS = ["age_counts", "pair_counts"]
# The macro `refuse` gives the values of an error as JSON.
_REFUSED = re.compile(r"^ *Refused: (\{.*\})", re.MULTILINE)
_NO_SUCH_NAME = re.compile(r"\[(UNRESOLVED_COLUMN|TABLE_OR_VIEW_NOT_FOUND|PATH_NOT_FOUND).*")


@dataclass(frozen=True)
class Cluster:
    """Where Spark runs. With nothing given, on this machine."""

    profiles_dir: Path | None = None
    """The folder of a `profiles.yml` with a dbt-spark profile named `worklife`."""
    target: str | None = None
    exchange: Path | None = None
    """A folder that both this machine and the cluster can read and write."""
    exchange_url: str | None = None
    """That folder as the cluster names it, if not by the same path."""

    def check(self) -> None:
        if missing := lacking(is_local=not self.profiles_dir):
            raise InputError("worklife count", Message("spark.not_installed", programs=missing))
        if self.target and not self.profiles_dir:
            raise InputError("--target", Message("spark.target_without_profile"))
        if (self.profiles_dir or self.exchange_url) and not self.exchange:
            raise InputError("--exchange", Message("spark.no_exchange"))
        if self.profiles_dir and not Path(self.profiles_dir, "profiles.yml").is_file():
            raise InputError(str(self.profiles_dir), Message("spark.no_profile"))


def lacking(is_local: bool = True) -> list[str]:
    """What is not installed. A cluster has its own Java."""
    home = os.environ.get("JAVA_HOME")
    installed = {"dbt-spark": find_spec("dbt.adapters.spark") is not None}
    if is_local:
        installed["pyspark"] = find_spec("pyspark") is not None
        installed["Java"] = shutil.which("java", path=home and str(Path(home, "bin"))) is not None
    return [name for name, is_found in installed.items() if not is_found]


def run(plan: dict[str, Any], verbose: bool) -> tuple[str, ExitCode]:
    """In the child process, where local Spark lives from the first step to the last."""
    import yaml
    from dbt.cli.main import dbtRunner

    words = build_language()
    work, profiles = paths.work_folder(), plan["profiles_dir"]
    target = plan["target"] if profiles else "spark"
    options = [
        "--project-dir",
        str(paths.PROJECT),
        "--profiles-dir",
        profiles or str(paths.PROJECT),
    ]
    options += ["--target-path", str(work / "spark_target"), "--log-path", str(work)]
    options += ["--no-use-colors", "--log-level", "info" if verbose else "none"]
    options += ["--target", target] if target else []
    if not profiles:
        _confine_to(work / paths.SCRATCH)

    def operation(name: str, **tables: list[str]) -> list[str]:
        arguments = {"folder": plan["folder"], "registers": plan["registers"], **tables}
        return ["run-operation", name, "--args", yaml.safe_dump(arguments)]

    parsed = dbtRunner().invoke(["parse", *options])
    if not parsed.success:
        return words("spark.faulty_profile", said=str(parsed.exception)), ExitCode.INPUT
    if (kind := parsed.result.metadata.adapter_type) != "spark":
        return words("spark.other_target", kind=kind), ExitCode.INPUT
    errors: list[str] = []

    def keep_error(event: Any) -> None:
        """A failed operation's message is only in the log."""
        if event.info.level == "error":
            errors.append(event.info.msg)

    for step in (
        operation("import_inputs", inputs=INPUTS),
        ["run", "--select", *MODELS],
        operation("export_counts", counts=COUNTS),
    ):
        result = dbtRunner(parsed.result, [keep_error]).invoke([*step, *options])
        if not result.success:
            failure, code = _failure("\n".join(errors) or str(result.exception))
            return words.say(failure), code
    return "", ExitCode.SUCCESS


def _confine_to(folder: Path) -> None:
    """Spark and Java write in the current folder and in the system's temporary one."""
    os.chdir(folder)
    for name in ("SPARK_REMOTE", "SPARK_HOME", "SPARK_CONF_DIR", "HADOOP_CONF_DIR"):
        os.environ.pop(name, None)
    java = os.environ.get("JAVA_TOOL_OPTIONS", "")
    os.environ.update(
        JAVA_TOOL_OPTIONS=f"{java} -Djava.io.tmpdir=. -XX:-UsePerfData",
        SPARK_LOCAL_DIRS=".",
        SPARK_LOCAL_IP="127.0.0.1",
        PYSPARK_PYTHON=sys.executable,
    )


def _failure(text: str) -> tuple[Message, ExitCode]:
    if refused := _REFUSED.findall(text):
        faults = [Message.from_json("error.in_place", values) for values in dict.fromkeys(refused)]
        return Message("error.several", faults=faults), ExitCode.INPUT
    if unknown := _NO_SUCH_NAME.search(text):
        return Message("spark.unknown_name", said=unknown[0]), ExitCode.INPUT
    return Message("spark.failed", said=text), ExitCode.FAILED
