"""Synthetic quarters of ENOE's size and width: about 400,000 rows and 100 MB of CSV each."""

import inspect
import io
import shutil
import sys
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv as csv
import pyarrow.parquet as pq

from worklife.inputs.microdata.column_cache import digest_of
from worklife.synthetic import panel, truth

QUARTERS, DWELLINGS, COLUMNS, STATES = 86, 110_000, 104, 32
# Before 2020, so that every quarter links and no era changes the columns.
FIRST = (1998, 1)
MOST_QUARTERS = 4 * (2020 - FIRST[0])


def kept(data: Path, quarters: int, dwellings: int, suffix: str) -> list[Path]:
    """The first quarters in order, written only if no earlier run left as many."""
    simulator = digest_of(inspect.getsource(panel), inspect.getsource(truth))[:8]
    folder = data / f"synthetic_{dwellings}_{suffix[1:]}_{simulator}"
    if len(list(folder.glob(f"*{suffix}"))) < quarters:
        print(f"Writing {quarters} synthetic quarters to {folder}", file=sys.stderr, flush=True)
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        _write(folder, quarters, dwellings, suffix)
    return sorted(folder.glob(f"*{suffix}"))[:quarters]


def write_tables(study: Path, quarters: int) -> None:
    """A life table, and a population for 30 years from the survey's last."""
    last = FIRST[0] + (quarters - 1) // 4
    truth.life_table().to_csv(study / "life_table.csv", index=False)
    population = truth.population(list(range(1, STATES + 1)), list(range(last, last + 31, 5)))
    population["population"] += 1000
    population.to_csv(study / "population.csv", index=False)


def _write(folder: Path, quarters: int, dwellings: int, suffix: str) -> None:
    unused, ends, unfinished = None, [], folder / "unfinished"
    for name, table in _quarters(quarters, dwellings):
        if unused is None:
            unused = _unused_columns(panel.LINES * dwellings, COLUMNS - table.num_columns)
            # Writing numbers as text is most of the cost, and these are the same in each quarter.
            ends = [b",%b\n" % line for line in _lines(unused)] if suffix == ".csv" else []
        if suffix == ".csv":
            with unfinished.open("wb") as stream:
                stream.writelines(chain.from_iterable(zip(_lines(table), ends, strict=False)))
        else:
            columns = table.columns + unused[: len(table)].columns
            pq.write_table(pa.table(columns, table.column_names + unused.column_names), unfinished)
        unfinished.rename(folder / f"{name}{suffix}")


def _quarters(quarters: int, dwellings: int) -> Iterator[tuple[str, pa.Table]]:
    design = panel.PanelDesign(truth.employment_rates(), dwellings, FIRST, quarters, STATES)
    for rows in panel.simulate(design):
        name = f"synthetic_{rows['year'][0]}q{rows['quarter'][0]}"
        rows = rows.drop(columns=["person", "year", "quarter", "tipo", "mes_cal"])
        yield name, pa.Table.from_pandas(rows, preserve_index=False)


def _lines(table: pa.Table) -> list[bytes]:
    stream = io.BytesIO()
    csv.write_csv(table, stream, csv.WriteOptions(quoting_style="none", quoting_header="none"))
    return stream.getvalue().splitlines()


def _unused_columns(rows: int, columns: int) -> pa.Table:
    """Codes of one to three digits, as most of ENOE's columns are."""
    random, limits = np.random.default_rng(0), [9, 9, 9, 9, 9, 9, 9, 99, 99, 999]
    codes = (random.integers(0, limits[number % 10], rows) for number in range(columns))
    return pa.table({f"unused_{n}": pa.array(column, pa.int16()) for n, column in enumerate(codes)})
