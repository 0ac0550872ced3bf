import pyarrow as pa
import pytest
from support import eph
from support.builds import write_study

from worklife.inputs.column_cache import ColumnCache
from worklife.inputs.microdata import Microdata
from worklife.inputs.person_files import DataFile
from worklife.inputs.study import read_study


def read(folder, cache):
    study = read_study(folder)
    return pa.concat_tables(Microdata(study, cache and ColumnCache(cache)).rows()), study.files


@pytest.mark.parametrize("change", ["none", "cell", "setting", "damaged_cache"])
def test_only_what_changed_is_parsed_and_the_rows_are_a_clean_read(tmp_path, monkeypatch, change):
    files = {"microdata/a": eph.quarter(2024, 1), "microdata/b": eph.quarter(2024, 2)}
    study, cache = write_study(tmp_path / "s", **files), tmp_path / "cache"
    read(study, cache)
    if change == "cell":
        write_study(study, **{"microdata/b": eph.quarter(2024, 2, ESTADO=3)})
    if change == "setting":
        write_study(study, "by: [region]")
    if change == "damaged_cache":
        for path in cache.glob("*.arrows"):
            path.write_bytes(b"cut")
    clean, parsed, batches = read(study, None), [], DataFile.batches
    monkeypatch.setattr(
        DataFile, "batches", lambda own, names: parsed.append(own) or batches(own, names)
    )
    assert read(study, cache) == clean
    assert len(parsed) == {"cell": 1, "damaged_cache": 2}.get(change, 0)
