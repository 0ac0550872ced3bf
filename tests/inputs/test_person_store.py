import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from support import eph
from support.builds import write_study

from worklife.inputs.microdata import person_store
from worklife.inputs.microdata.folder import Microdata
from worklife.inputs.microdata.person_files import DataFile
from worklife.inputs.microdata.person_store import PersonStore
from worklife.inputs.study import read_study
from worklife.messages import InputError

FILES = {"microdata/a": eph.quarter(2024, 1), "microdata/b": eph.quarter(2024, 2)}
MAPPED = "by: [region]\nsurvey: {extends: eph, region: REGION}"


def stored(folder, work):
    work.mkdir(exist_ok=True)
    study, store = read_study(folder), PersonStore(work)
    tables = [pq.read_table(part.path) for part in Microdata(study).stored(store)]
    store.forget_the_rest()
    return pa.concat_tables(tables).to_pylist(), study


def clean(folder):
    study = read_study(folder)
    return pa.concat_tables(Microdata(study).rows()).to_pylist(), study


def count_calls(monkeypatch, owner, name):
    calls, original = [], getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given: calls.append(given) or original(*given))
    return calls


@pytest.mark.parametrize("change", ["none", "cell", "setting", "name", "damaged"])
def test_only_what_changed_is_parsed_and_all_is_as_in_a_clean_read(tmp_path, monkeypatch, change):
    study, work = write_study(tmp_path / "s", **FILES), tmp_path / "work"
    stored(study, work)
    if change == "cell":
        write_study(study, **{"microdata/b": eph.quarter(2024, 2, ESTADO=3)})
    if change == "setting":
        write_study(study, "by: [region]")
    if change == "name":
        (study / "microdata" / "a.csv").rename(study / "microdata" / "z.csv")
    if change == "damaged":
        for path in [*work.glob("*/*.arrows"), *work.glob("*/*.parquet")]:
            path.write_bytes(b"cut")
    expected, parsed = clean(study), count_calls(monkeypatch, DataFile, "batches")
    assert stored(study, work) == expected
    assert len(parsed) == {"cell": 1, "damaged": 2}.get(change, 0)
    assert len(list(work.glob("*/*"))) == 8


def test_one_more_file_is_the_only_one_read_and_a_change_in_place_is_seen(tmp_path, monkeypatch):
    monkeypatch.setattr(person_store, "CLOCK_GRAIN_NS", -1)
    study, work = write_study(tmp_path / "s", **FILES), tmp_path / "work"
    stored(study, work)
    summed = count_calls(monkeypatch, person_store, "checksum")
    stored(write_study(study, **{"microdata/c": eph.quarter(2024, 3)}), work)
    assert [path.name for (path,) in summed] == ["c.csv"]
    write_study(study, **{"microdata/a": eph.quarter(2024, 1, ESTADO=3)})
    assert stored(study, work) == clean(study)


def test_a_region_keeps_the_spelling_of_the_first_file(tmp_path):
    files = {
        "microdata/a": eph.quarter(2024, 1, REGION="09"),
        "microdata/b": eph.quarter(2024, 2, REGION=9),
    }
    study = write_study(tmp_path / "s", MAPPED, **files)
    for _ in range(2):
        assert set(pd.DataFrame(stored(study, tmp_path / "work")[0])["region"]) == {"09"}


def test_a_copy_of_a_stored_quarter_is_refused(tmp_path):
    study = write_study(tmp_path / "s", **FILES)
    stored(study, tmp_path / "work")
    with pytest.raises(InputError, match="2024Q1 is given twice"):
        stored(write_study(study, **{"microdata/c": FILES["microdata/a"]}), tmp_path / "work")
