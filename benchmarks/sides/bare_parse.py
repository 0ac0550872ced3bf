"""`bare_parse READER FILES...`: the columns that counting needs, as numbers, and nothing more.

It prints the sum of the weights, to show that the readers read the same.
"""

import sys
from pathlib import Path

KEY = ["cd_a", "ent", "con", "v_sel", "n_hog", "h_mud", "n_ren"]
NEEDED = [*KEY, "per", "n_ent", "r_def", "c_res", "sex", "eda", "clase2", "fac"]


def with_pyarrow(files: list[str]) -> int:
    from pyarrow import compute, csv, int32

    types = dict.fromkeys(NEEDED, int32())
    options = csv.ConvertOptions(include_columns=NEEDED, column_types=types)
    return sum(
        compute.sum(csv.read_csv(file, None, None, options)["fac"]).as_py() for file in files
    )


def with_duckdb(files: list[str]) -> int:
    import duckdb

    with Path(files[0]).open() as stream:
        columns = dict.fromkeys(stream.readline().strip().split(","), "integer")
    # A column that no aggregate uses would not be converted.
    sums = ", ".join(f"sum({name})" for name in NEEDED)
    source = f"read_csv({files}, header = true, auto_detect = false, columns = {columns})"
    duckdb.sql("set enable_progress_bar = false")
    return duckdb.sql(f"select {sums} from {source}").fetchall()[0][NEEDED.index("fac")]


if __name__ == "__main__":
    print({"pyarrow": with_pyarrow, "DuckDB": with_duckdb}[sys.argv[1]](sys.argv[2:]))
