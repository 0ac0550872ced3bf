"""A simulated quarter as the files that INEGI would have published for it."""

import zipfile
from pathlib import Path

import pandas as pd

_KEY_WIDTHS = {"r_def": 2, "cd_a": 2, "ent": 2, "con": 5, "v_sel": 2, "n_ren": 2, "eda": 2}
_HOUSEHOLD = ["r_def", "cd_a", "ent", "con", "v_sel", "n_hog", "h_mud", "n_ent", "per"]


def write_quarter(rows: pd.DataFrame, folder: Path) -> Path:
    """Write one zip. Its era sets the columns; spelling and packing change by turns."""
    year, quarter = int(rows["year"].iloc[0]), int(rows["quarter"].iloc[0])
    table = rows.drop(columns=["person", "year", "quarter"]).astype("string")
    if quarter == 2:  # as exported from dBase
        table = table.assign(**{name: table[name].str.zfill(n) for name, n in _KEY_WIDTHS.items()})
    table = table.assign(cs_p21_des="").fillna(" ")
    table.loc[table.index[-1], "cs_p21_des"] = "SINTÉTICO"
    households = table[_HOUSEHOLD].drop_duplicates()

    tag = f"{quarter}{year % 100:02}"
    if (year, quarter) == (2020, 2):  # ETOE: the same people in three monthly files
        etoe = table.drop(columns=["tipo", "mes_cal"]).rename(columns={"fac": "fac_np"})
        files = {f"SDEMT0{month}20.csv": etoe for month in (4, 5, 6)}
    elif quarter == 3:
        files = {
            f"sdem_{tag}/conjunto_de_datos/sdem_{tag}.csv": _of_era(table, year, quarter),
            f"sdem_{tag}/catalogos/sex.csv": pd.DataFrame({"sex": [1, 2], "descrip": ["H", "M"]}),
        }
    else:
        files = {f"SDEMT{tag}.csv": _of_era(table, year, quarter), f"HOGT{tag}.csv": households}

    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"synthetic_{year}_trim{quarter}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name, records in files.items():
            text = records.rename(columns=str.upper if quarter == 2 else str.lower).to_csv(
                index=False, lineterminator="\r\n"
            )
            encoded = text.encode("utf-8-sig" if quarter % 2 else "cp1252")
            archive.writestr(zipfile.ZipInfo(name), encoded, zipfile.ZIP_DEFLATED)
    return path


def _of_era(table: pd.DataFrame, year: int, quarter: int) -> pd.DataFrame:
    if (year, quarter) < (2020, 3):
        return table.drop(columns=["tipo", "mes_cal"])
    monthly = (3 * table["fac"].astype(int)).astype("string")
    table = table.rename(columns={"fac": "fac_tri", "est_d": "est_d_tri"}).assign(fac_men=monthly)
    if (year, quarter) < (2021, 3):
        return table.assign(ca=str(1 + quarter % 2))
    if (year, quarter) < (2025, 3):
        return table
    return table.assign(ent=table["ent"].str.zfill(2)).rename(columns={"ent": "cve_ent"})
