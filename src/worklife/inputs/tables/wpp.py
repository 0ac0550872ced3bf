"""The CSV files of the UN's World Population Prospects, which hold every country."""

import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as pv

from worklife.inputs.tables.sheets import Sheet
from worklife.inputs.tables.workbooks import limit_cells
from worklife.inputs.text import decode, fold, plain_code
from worklife.messages import InputError, Message, listing, nearest

# The largest files have some ten million rows, of which only one location's are kept.
MOST_ROWS = 100_000_000
_PLACES = ("Location", "LocID", "ISO3_code", "ISO2_code")
_FIGURES = {
    "population": {"PopMale": "male (thousands)", "PopFemale": "female (thousands)"},
    "deaths": {"DeathMale": "male (thousands)", "DeathFemale": "female (thousands)"},
    "life_table": {"Sex": "sex", "lx": "lx", "Lx": "Lx"},
    "fertility": {"ASFR": "rate (per thousand)"},
}
_USED = {*_PLACES, "Variant", "Time", "AgeGrp", "AgeGrpStart", "AgeGrpSpan"}.union(
    *_FIGURES.values()
)


def is_wpp(headers: list[str]) -> bool:
    return {"LocID", "Location", "Time", "AgeGrp"} <= set(headers)


def _is_place(cell: str, location: str) -> bool:
    return fold(plain_code(cell)) == fold(plain_code(location))


def _no_location(file: str, location: str | None, names: list[str]) -> InputError:
    if location is None:
        return InputError(
            file, Message("tables.wpp_several_locations", locations=listing(names, 3))
        )
    guess = nearest(location, names)
    return InputError(file, Message("tables.wpp_unknown_location", location=location, guess=guess))


def read_one_location(path: Path, file: str, location: str | None) -> Sheet | None:
    """A file as published is too large to hold, so it is sifted as it is read. Else None."""
    if path.suffix.lower() not in (".csv", ".gz"):
        return None
    packing = "gzip" if path.suffix.lower() == ".gz" else None
    try:
        with path.open("rb") as raw, pa.input_stream(raw, compression=packing) as stream:
            line = decode(stream.read(2000).partition(b"\n")[0])[0]
    except (pa.ArrowException, OSError):
        return None
    headers = next(csv.reader(line.splitlines()[:1]), [])
    if not is_wpp(headers) or len(set(headers)) < len(headers):
        return None
    used = [header for header in headers if header in _USED]
    options = pv.ConvertOptions(include_columns=used, column_types=dict.fromkeys(used, pa.binary()))
    try:
        # Arrow's own file, as its threads must not call back into Python.
        with pa.input_stream(str(path), compression=packing) as stream:
            return _sift(pv.open_csv(stream, convert_options=options), file, location)
    except (pa.ArrowException, OSError) as error:
        raise InputError(file, Message("files.damaged", said=str(error))) from None


def _sift(batches: pv.CSVStreamingReader, file: str, location: str | None) -> Sheet:
    kept, names, count, cells = [], dict[str, None](), 0, 0
    for batch in batches:
        names |= {decode(name)[0]: None for name in batch["Location"].unique().to_pylist()}
        if location is None and len(names) > 1:
            raise _no_location(file, location, list(names))
        is_kept = np.full(len(batch), location is None)
        for column in set(_PLACES) & set(batch.schema.names):
            seen = batch[column].unique().to_pylist()
            if matching := [
                cell for cell in seen if location and _is_place(decode(cell)[0], location)
            ]:
                is_kept |= pc.is_in(batch[column], pa.array(matching)).to_numpy(
                    zero_copy_only=False
                )
        if is_kept.any():
            rows = batch.filter(is_kept).to_pandas().map(lambda cell: decode(cell)[0].strip())
            kept.append(rows.set_axis(np.flatnonzero(is_kept) + count + 2))
            limit_cells(cells := cells + rows.size, file)
        if (count := count + len(batch)) > MOST_ROWS:
            raise InputError(file, Message("tables.wpp_too_many_rows", most=MOST_ROWS))
    if not count:
        raise InputError(file, Message("tables.wpp_no_rows"))
    if not kept:
        raise _no_location(file, location, list(names))
    rows = pd.concat(kept).astype("str")
    return Sheet(rows, "utf-8", ",", rows_skipped=count - len(rows))


def standardise(name: str, sheet: Sheet, file: str, location: str | None) -> Sheet:
    """One location and variant, under headers that say what the figures are."""
    figures = _FIGURES.get(name, {})
    if not figures or not set(figures) <= set(sheet.cells.columns):
        raise InputError(file, Message("tables.wpp_other_table", table=name))
    rows = _choose(sheet.cells, file, location)
    cells = rows[["Time", *figures]].rename(columns={"Time": "year", **figures})
    cells["age"] = rows["AgeGrp"]
    if {"AgeGrpStart", "AgeGrpSpan"} <= set(rows.columns):  # Excel makes no dates of these
        start, span = (
            pd.to_numeric(rows[column], errors="coerce") for column in ("AgeGrpStart", "AgeGrpSpan")
        )
        is_open = (span < 0) | rows["AgeGrp"].str.endswith("+")
        ends = (start + span - 1).map("-{:g}".format).mask(is_open, "+")
        cells["age"] = start.map("{:g}".format) + ends
    if name == "population":
        _refuse_percentages(rows, file)
    skipped = sheet.rows_skipped + len(sheet.cells) - len(rows)
    chosen = [rows[column].iloc[0] for column in ("Location", "Variant") if column in rows]
    note = Message("tables.read_as_wpp", chosen=chosen, columns=list(figures), rows=skipped)
    notes = (*sheet.notes, note)
    return replace(sheet, cells=cells, notes=notes, rows_skipped=skipped, is_relabelled=True)


def _choose(rows: pd.DataFrame, file: str, location: str | None) -> pd.DataFrame:
    names = list(rows["Location"].unique())
    if location is not None:
        places = rows[[column for column in _PLACES if column in rows]]
        matching = [
            cell for cell in pd.unique(places.to_numpy().ravel()) if _is_place(cell, location)
        ]
        rows = rows[places.isin(matching).any(axis=1)]
    if rows.empty or (location is None and len(names) > 1):
        raise _no_location(file, location, names)
    if rows["LocID"].nunique() > 1:
        raise InputError(file, Message("tables.wpp_shared_name", codes=listing(rows["LocID"])))
    if "Variant" in rows and rows["Variant"].nunique() > 1:
        is_usual = rows["Variant"].isin(["Medium", "Estimates"])
        if not is_usual.any():
            raise InputError(
                file, Message("tables.wpp_several_variants", variants=listing(rows["Variant"]))
            )
        rows = rows[is_usual]
    return rows


def _refuse_percentages(rows: pd.DataFrame, file: str) -> None:
    """The files of percentages by age have the same columns as those of persons."""
    shares = rows[["PopMale", "PopFemale"]].apply(
        lambda cells: pd.to_numeric(cells.str.replace(",", "."), errors="coerce")
    )
    sums = shares.groupby(rows["Time"]).sum()
    if np.allclose(sums, 100, atol=0.06) or np.allclose(sums.sum(axis=1), 100, atol=0.06):
        raise InputError(file, Message("tables.wpp_percentages"))
