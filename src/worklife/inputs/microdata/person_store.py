"""The person rows of each download as a Parquet file, made only when something has changed."""

import json
import os
import threading
import time
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
from pydantic import TypeAdapter

from worklife.inputs.layout import KEEP
from worklife.inputs.microdata.codebook import Codebook
from worklife.inputs.microdata.column_cache import ColumnCache, digest_of, digest_of_readers
from worklife.inputs.microdata.person_download import Download, Findings
from worklife.inputs.microdata.persons import PERSON_SCHEMA
from worklife.inputs.regions import Regions
from worklife.inputs.study import checksum
from worklife.messages import raise_any

# Some file systems keep times this coarsely, so a file so new may change again unseen.
CLOCK_GRAIN_NS = 2_000_000_000
# DuckDB gives each core one group at a time.
ROWS_IN_GROUP = 1 << 17
_FINDINGS = TypeAdapter(tuple[int, Findings])
_DISTINCT = ("row_number", "person_key", "design_key", "unit_code", "weight")


@dataclass(frozen=True)
class StoredPersons:
    path: Path
    """Its name is a digest of all that its rows depend on."""
    findings: Findings

    def keys(self, file_and_period: tuple[str, int]) -> np.ndarray:
        file, period = file_and_period
        wanted = [("file", "=", file), ("period", "=", period)]
        with self.path.open("rb") as stream:
            rows = pq.read_table(stream, columns=["person_key", "universe"], filters=wanted)
        is_kept = rows["universe"].cast("string").fill_null(KEEP).to_numpy() == KEEP
        return rows["person_key"].filter(is_kept).drop_null().to_numpy()


class PersonStore:
    def __init__(self, work: Path) -> None:
        self.folder, self.columns = work / "persons", ColumnCache(work / "columns")
        self.folder.mkdir(exist_ok=True)
        self._list = work / "checksums.json"
        try:
            self._known = dict(json.loads(self._list.read_text("utf-8")))
        except (OSError, ValueError, TypeError):
            self._known = {}
        self._checksums: dict[str, str] = {}
        self._settled: set[str] = set()
        self._used: set[str] = set()
        # Two copies of one file would write the same columns at once.
        self._locks: dict[str, threading.Lock] = defaultdict(threading.Lock)

    def read(self, path: Path, codebook: Codebook, regions: Regions) -> StoredPersons:
        digest, settings = self._checksum(path), codebook.study.settings
        meaning = [codebook.layout, codebook.variables, codebook.subgroups, codebook.is_resampled]
        meaning += [regions, settings.status_sets, settings.decimal_mark]
        name = digest_of(digest_of_readers(), digest, codebook.study.name_of(path), meaning)
        self._used.add(name)
        rows, facts = self.folder / f"{name}.parquet", self.folder / f"{name}.json"
        try:
            size, findings = _FINDINGS.validate_json(facts.read_bytes())
            if size == rows.stat().st_size:
                return StoredPersons(rows, findings)
        except (OSError, ValueError):
            pass
        facts.unlink(missing_ok=True)
        download = Download(path, codebook, regions, self.columns)
        with self._locks[digest]:
            write_rows(rows, download.rows(digest))
        raise_any(codebook.study.name_of(path), download.study.errors)
        facts.write_bytes(_FINDINGS.dump_json((rows.stat().st_size, download.findings)))
        return StoredPersons(rows, download.findings)

    def _checksum(self, path: Path) -> str:
        """A file whose size, times and place on the disk are as they were is not read again."""
        stat = path.stat()
        state = digest_of(str(path), stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns, stat.st_ino)
        if abs(time.time_ns() - max(stat.st_mtime_ns, stat.st_ctime_ns)) > CLOCK_GRAIN_NS:
            self._settled.add(state)
        self._checksums[state] = self._known.get(state) or checksum(path)
        return self._checksums[state]

    def forget_the_rest(self) -> None:
        settled = {state: self._checksums[state] for state in self._settled}
        self._list.write_text(json.dumps(settled), "utf-8")
        self.columns.keep_only(set(self._checksums.values()))
        for path in self.folder.iterdir():
            if path.stem not in self._used:
                path.unlink()


def write_rows(path: Path, blocks: Iterable[pa.Table]) -> None:
    repeating = [name for name in PERSON_SCHEMA.names if name not in _DISTINCT]
    with path.open("wb") as stream:
        with pq.ParquetWriter(
            stream,
            PERSON_SCHEMA,
            compression="none",
            use_dictionary=repeating,
            write_statistics=["study_id", "period"],
        ) as writer:
            for block in blocks:
                writer.write_table(block, row_group_size=ROWS_IN_GROUP)
        stream.flush()
        os.fsync(stream.fileno())
