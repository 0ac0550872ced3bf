"""What dbt worked out from this code, kept for the next build. It holds nothing of the studies.

It lies among dbt's own files in the output folder, or in the folder that WORKLIFE_CACHE names,
which builds may share. One that is lost, damaged or cannot be written only makes a build slower.

Output folders are passed around, and reading a pickle runs what it says. So the file is signed
with a key that only this installation can work out, and is not read if its signature is another.
"""

import gzip
import hashlib
import hmac
import os
import pickle
import sys
import tempfile
from contextlib import suppress
from dataclasses import dataclass, field
from importlib.metadata import version
from pathlib import Path

from worklife.warehouse import paths
from worklife.warehouse.plan import StandIn

_PROJECT_FILES = (
    *("dbt_project.yml", "profiles.yml", "tests/*.sql", "tests/generic/*"),
    *(f"{folder}/**/*" for folder in ("macros", "models", "python_models", "seeds")),
)
_LIBRARIES = ("dbt-core", "dbt-common", "dbt-adapters", "dbt-duckdb", "duckdb", "jinja2", "pyarrow")
_SIGNATURE_BYTES = hashlib.sha256().digest_size
_MOST_KEPT = 3


@dataclass(frozen=True)
class CompiledProject:
    manifest: bytes
    """dbt's, packed before a build has changed it."""
    templates: dict[tuple[str, str], bytes] = field(default_factory=dict)
    stand_ins: dict[str, StandIn] = field(default_factory=dict)


def key_of_this_code() -> bytes:
    """From the files' contents, and from their places and times on this disk, which are private."""
    sources = [path for pattern in _PROJECT_FILES for path in paths.PROJECT.glob(pattern)]
    sources += Path(__file__).parents[1].rglob("*.py")  # it gives Python models their tables
    key = hashlib.sha256(repr([sys.version, *map(version, _LIBRARIES)]).encode())
    for path in sorted(sources):
        if path.is_file() and path.suffix != ".pyc":
            stamp = path.stat()
            key.update(os.fsencode(f"{path} {stamp.st_ino} {stamp.st_ctime_ns}"))
            key.update(hashlib.sha256(path.read_bytes()).digest())
    return key.digest()


def _file_of(key: bytes) -> Path:
    folder = os.environ.get("WORKLIFE_CACHE") or paths.dbt_target(paths.output_folder())
    return paths.absolute(folder) / f"project-{hashlib.sha256(key).hexdigest()[:16]}.cache"


def load(key: bytes) -> CompiledProject | None:
    with suppress(OSError):
        stored = _file_of(key).read_bytes()
        signature, content = stored[:_SIGNATURE_BYTES], stored[_SIGNATURE_BYTES:]
        if hmac.compare_digest(signature, hmac.digest(key, content, "sha256")):
            return pickle.loads(gzip.decompress(content))
    return None


def save(key: bytes, project: CompiledProject) -> None:
    file, content = _file_of(key), gzip.compress(pickle.dumps(project), compresslevel=1)
    with suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True)
        handle, draft = tempfile.mkstemp(".draft", file.stem, file.parent)
        with os.fdopen(handle, "wb") as stream:
            stream.write(hmac.digest(key, content, "sha256") + content)
        Path(draft).replace(file)
    with suppress(OSError):  # those of other code, and the drafts of builds that were killed
        ours = f"project-{'[0-9a-f]' * 16}"
        kept = [*file.parent.glob(f"{ours}.cache"), *file.parent.glob(f"{ours}*.draft")]
        for old in sorted(kept, key=lambda path: path.stat().st_mtime)[:-_MOST_KEPT]:
            old.unlink()
