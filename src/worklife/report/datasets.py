"""The rows behind the charts: fetched for all studies at once, thinned to fit, and compressed."""

import base64
import gzip
import json
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from worklife.report.rows import query

NAMES = (
    *("active_years", "participation", "transitions", "expectancies"),
    *("totals", "pyramids", "flows", "components", "links"),
)
ROWS_PER_LEVEL = 100_000
"""Of one dataset, for one level of regions. It keeps a page small enough to send."""
ROWS_PER_BLOCK = 10_000
"""The page opens only the blocks of the regions that it shows."""
DETAILS = (
    *(("main", "ends"), ("main", "fifth"), ("other", "ends")),
    *(("main", "all"), ("other", "fifth"), ("other", "all")),
)
"""Which variants and years are kept, most wanted first. The first is kept at any size."""
DECIMALS = {"rate": 4, "years": 2}
"""By the first word of a column; the rest are persons. Rounded once, to what the page shows."""


@dataclass
class Dataset:
    rows: pa.Table
    thinned: dict[int, dict[str, str]]
    """By region level, the years left of each kind of variant that lost some."""


def fetch(connection: Any, name: str) -> dict[str, Dataset]:
    """The dataset of each study that has rows for it."""
    connection.execute(f"""
        create or replace temp table ranked as
        select
            dataset.* exclude (region), place, region_level,
            list_position({[" ".join(detail) for detail in DETAILS]}, concat_ws(
                ' ',
                if(is_main, 'main', 'other'),
                case
                    when year is null or year in (min(year) over span, max(year) over span)
                        then 'ends'
                    when year % 5 = 0 then 'fifth'
                    else 'all'
                end
            )) - 1 as detail
        from ({query(name)}) as dataset inner join numbered_regions using (study_id, region)
        window span as (partition by study_id, place, subgroup, is_main);

        create or replace temp table sizes as
        select
            study_id, region_level, detail,
            detail = 0 or {ROWS_PER_LEVEL} >= sum(count(*))
                over (partition by study_id, region_level order by detail) as fits
        from ranked group by study_id, region_level, detail
    """)
    thinned: dict[str, dict[int, dict[str, str]]] = defaultdict(dict)
    lost = "select study_id, region_level, list(detail) from sizes where not fits group by all"
    for study, level, details in connection.execute(lost).fetchall():
        kept = dict(DETAILS[: min(details)])
        variants = sorted({DETAILS[detail][0] for detail in details})
        thinned[study][level] = {variant: kept.get(variant, "none") for variant in variants}
    rows = connection.sql("""
        select study_id, place, * exclude (study_id, place, region_level, detail)
        from ranked semi join (from sizes where fits) using (study_id, region_level, detail)
        order by all
    """).to_arrow_table()
    by_study = {}
    for of_study in _runs(rows, rows["study_id"].combine_chunks().dictionary_encode().indices):
        study = of_study["study_id"][0].as_py()
        by_study[study] = Dataset(
            of_study.drop_columns("study_id"), dict(sorted(thinned[study].items()))
        )
    return by_study


def _runs(rows: pa.Table, keys: Any) -> list[pa.Table]:
    """The rows of each key, where equal keys are neighbours."""
    _, starts, lengths = np.unique(keys, return_index=True, return_counts=True)
    return [rows.slice(start, length) for start, length in zip(starts, lengths, strict=True)]


def as_blocks(rows: pa.Table) -> list[dict[str, Any]]:
    """Runs of whole regions, each as gzipped JSON by column, in base 64."""
    places, blocks = rows["place"].to_numpy(), []
    for block in _runs(rows, places.searchsorted(places) // ROWS_PER_BLOCK):
        columns = {name: _rounded(block[name], name) for name in block.column_names}
        text = json.dumps(columns, separators=(",", ":"), allow_nan=False)
        packed = gzip.compress(text.encode(), compresslevel=6, mtime=0)
        first, last = columns["place"][0], columns["place"][-1]
        blocks.append({"first": first, "last": last, "data": base64.b64encode(packed).decode()})
    return blocks


def _rounded(column: pa.ChunkedArray, name: str) -> list[Any]:
    if pa.types.is_floating(column.type):
        column = pc.if_else(pc.is_finite(column), column, None)  # JSON has no NaN
        decimals = DECIMALS.get(name.split("_")[0])
        column = pc.round(column, decimals) if decimals else pc.round(column).cast(pa.int64())
    return column.to_pylist()
