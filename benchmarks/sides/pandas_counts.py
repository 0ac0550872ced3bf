"""`pandas_counts TARGET FILES...`: consecutive quarters of ENOE to transition counts by state."""

import sys
from itertools import pairwise

import numpy as np
import pandas as pd

from benchmarks.sides.bare_parse import KEY, NEEDED

KEY_SIZES = (100, 33, 1_000_000, 100, 100, 100, 100)
VISITS = 5


def read(file: str) -> pd.DataFrame:
    """The residents of known sex, age and status whose key nobody else has."""
    if file.endswith(".parquet"):
        rows = pd.read_parquet(file, columns=NEEDED)
    else:
        rows = pd.read_csv(file, usecols=NEEDED, engine="pyarrow")
    # One integer joins far quicker than eight. The rotation group tells dwellings apart.
    rotation = (rows["per"].iloc[0] % 100 * 4 + rows["per"].iloc[0] // 100 - rows["n_ent"]) % VISITS
    rows["key"] = np.ravel_multi_index(
        [*(rows[column] for column in KEY), rotation], (*KEY_SIZES, VISITS)
    )
    is_usable = ~rows["key"].duplicated(keep=False) & (rows["r_def"] == 0) & (rows["c_res"] != 2)
    is_usable &= rows["sex"].notna() & (rows["eda"] < 98) & (rows["clase2"] > 0)
    rows["is_active"] = rows["clase2"] <= 2
    return rows.loc[is_usable, ["key", "per", "n_ent", "ent", "sex", "eda", "is_active", "fac"]]


def count(first: pd.DataFrame, later: pd.DataFrame) -> pd.DataFrame:
    first = first[first["eda"].between(15, 89) & (first["n_ent"] < VISITS)]
    pairs = first.merge(later[["key", "sex", "eda", "is_active"]], on="key", suffixes=("", "_2"))
    pairs = pairs[(pairs["sex"] == pairs["sex_2"]) & (pairs["eda_2"] - pairs["eda"]).between(-1, 2)]
    pairs["age_start"] = pairs["eda"].astype(int) // 5 * 5
    cells = pairs.groupby(["ent", "sex", "age_start", "is_active", "is_active_2"], sort=False)
    counts = cells["fac"].agg(persons="size", weighted="sum").reset_index()
    return counts.assign(per=first["per"].iloc[0])


def main(target: str, *files: str) -> None:
    counts = pd.concat(
        [count(*quarters) for quarters in pairwise(map(read, files))], ignore_index=True
    )
    year, statuses = counts["per"] % 100, {True: "active", False: "inactive"}
    named = {
        "year": year + np.where(year < 60, 2000, 1900),
        "quarter": counts["per"] // 100,
        "region": counts["ent"],
        "sex": counts["sex"].map({1: "male", 2: "female"}),
        "from_status": counts["is_active"].map(statuses),
        "to_status": counts["is_active_2"].map(statuses),
    }
    counts[["age_start", "persons", "weighted"]].assign(**named).to_csv(target, index=False)


if __name__ == "__main__":
    main(*sys.argv[1:])
