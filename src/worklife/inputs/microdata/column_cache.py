"""The columns read from person files, kept so that an unchanged file is not parsed again.

Only cells are kept, never their meaning, so a build from the cache is a clean build.
"""

import hashlib
import json
import os
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import pyarrow as pa

from worklife.inputs.microdata.person_files import Column, DataFile

Batches = Iterator[dict[str, Column]]
_CELLS = pa.dictionary(pa.int32(), pa.string())


@cache
def digest_of_code(*folders: Path) -> str:
    """A digest of the source files, since changed code may read the same bytes differently."""
    files = (path for folder in folders for path in sorted(folder.rglob("*")))
    return digest_of([path.read_text("utf-8") for path in files if path.suffix in (".py", ".sql")])


def digest_of(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, default=repr).encode()).hexdigest()[:32]


def digest_of_readers() -> str:
    return digest_of_code(Path(__file__).parents[1])


class ColumnCache:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.encodings: dict[str, str | None] = {}
        """The encoding of each file that came from the cache."""
        folder.mkdir(parents=True, exist_ok=True)

    def batches(self, source: DataFile, identity: list[str], names: list[str]) -> Batches:
        """`source.batches(names)`. `identity` is the checksum, and all else that decides them."""
        key = f"{digest_of(digest_of_readers(), identity[0])}-{digest_of(identity, names)}"
        cells, facts = self.folder / f"{key}.arrows", self.folder / f"{key}.json"
        try:
            known = json.loads(facts.read_text("utf-8"))
            is_whole = known["bytes"] == cells.stat().st_size
        except (OSError, ValueError):
            is_whole = False
        if is_whole:
            self.encodings[source.file] = known["encoding"]
            yield from _read(cells)
            return
        facts.unlink(missing_ok=True)
        yield from _written(source.batches(names), names, cells)
        known = {"bytes": cells.stat().st_size, "encoding": source.encoding}
        facts.write_text(json.dumps(known), "utf-8")

    def keep_only(self, checksums: set[str]) -> None:
        starts = {digest_of(digest_of_readers(), checksum) for checksum in checksums}
        for path in self.folder.iterdir():
            if path.name.partition("-")[0] not in starts:
                path.unlink()


def _read(path: Path) -> Batches:
    with path.open("rb") as stream:
        for batch in pa.ipc.open_stream(stream):
            columns = zip(batch.schema.names, batch.columns, strict=True)
            yield {name: Column(cells.dictionary, cells.indices) for name, cells in columns}


def _written(batches: Batches, names: list[str], path: Path) -> Batches:
    schema = pa.schema(dict.fromkeys(names, _CELLS))
    with path.open("wb") as stream:
        options = pa.ipc.IpcWriteOptions(compression="lz4", use_threads=False)
        with pa.ipc.new_stream(stream, schema, options=options) as writer:
            for columns in batches:
                arrays = [
                    pa.DictionaryArray.from_arrays(column.positions, column.values).cast(_CELLS)
                    for column in map(columns.__getitem__, names)
                ]
                writer.write_batch(pa.record_batch(arrays, schema))
                yield columns
        stream.flush()
        os.fsync(stream.fileno())
