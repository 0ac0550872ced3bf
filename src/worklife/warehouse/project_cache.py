"""What dbt worked out from this code, kept in the user's cache folder for any output folder.

A file is named by a digest of the code and is put in place whole, so builds may share the folder.
One that is lost, damaged or cannot be written only makes a build slower. It is never kept in an
output folder: those are passed around, and reading a pickle runs what it says.
"""

import gzip
import hashlib
import os
import pickle
import sys
import tempfile
from contextlib import suppress
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

from worklife.warehouse import paths
from worklife.warehouse.plan import StandIn

_PROJECT_FILES = (
    *("dbt_project.yml", "profiles.yml", "tests/*.sql", "tests/generic/*"),
    *(f"{folder}/**/*" for folder in ("macros", "models", "python_models", "seeds")),
)
_LIBRARIES = ("dbt-core", "dbt-common", "dbt-adapters", "dbt-duckdb", "duckdb", "jinja2", "pyarrow")
_MOST_KEPT = 5


@dataclass(frozen=True)
class CompiledProject:
    manifest: bytes
    """dbt's, pickled before a build has changed it."""
    templates: dict[tuple[str, str], bytes]
    stand_ins: dict[str, StandIn]


def file_for_this_code() -> Path:
    sources = [path for pattern in _PROJECT_FILES for path in paths.PROJECT.glob(pattern)]
    sources += Path(__file__).parents[1].rglob("*.py")  # it gives Python models their tables
    digest = hashlib.sha256(repr([sys.version, *map(version, _LIBRARIES)]).encode())
    for path in sorted(sources):
        if path.is_file() and path.suffix != ".pyc":
            digest.update(os.fsencode(path) + hashlib.sha256(path.read_bytes()).digest())
    folder = os.environ.get("WORKLIFE_CACHE") or user_cache_path("worklife", appauthor=False)
    return paths.absolute(folder) / f"project-{digest.hexdigest()[:32]}.cache"


def load(file: Path) -> CompiledProject | None:
    with suppress(Exception), file.open("rb") as stream:  # gzip's checksum finds any damage
        if _is_private(os.fstat(stream.fileno())):
            return pickle.loads(gzip.decompress(stream.read()))
    return None


def _is_private(file: os.stat_result) -> bool:
    """Nobody else can have written it. On Windows a user's own folders see to that."""
    return sys.platform == "win32" or (file.st_uid == os.getuid() and not file.st_mode & 0o022)


def save(file: Path, project: CompiledProject) -> None:
    with suppress(OSError):
        file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        handle, draft = tempfile.mkstemp(".draft", file.stem, file.parent)
        with os.fdopen(handle, "wb") as stream:
            stream.write(gzip.compress(pickle.dumps(project), compresslevel=1))
        Path(draft).replace(file)
    with suppress(OSError):  # those of other code, and the drafts of builds that were killed
        kept = file.parent.glob(f"project-{'[0-9a-f]' * 32}*")
        for old in sorted(kept, key=lambda path: path.stat().st_mtime)[:-_MOST_KEPT]:
            old.unlink()
