"""The real data and published tables that lie beside the checkout, in `../shared`."""

import shutil
from pathlib import Path

import pandas as pd
import pytest

PROJECT = Path(__file__).parents[2]
DATA = PROJECT.parent / "shared" / "data"
PUBLISHED = PROJECT.parent / "shared" / "published"
EPH = DATA / "argentina_eph"

needs_shared = pytest.mark.skipif(not DATA.is_dir(), reason="../shared is not beside the checkout")


def published(name, publication="partida_2019"):
    return pd.read_csv(PUBLISHED / publication / f"{name}.csv")


def add_microdata(study, files):
    (study / "microdata").mkdir(parents=True, exist_ok=True)
    for file in files:
        shutil.copyfile(file, study / "microdata" / file.name)


def oecd(country):
    rows = pd.read_csv(DATA / "participation" / "observed.csv")
    return rows[rows["country"] == country].drop(columns="country")


def wpp(name, country=None):
    rows = pd.read_parquet(DATA / "wpp" / f"{name}.parquet")
    return rows[rows["country"] == country] if country else rows


def add_wpp_tables(study, country):
    """The UN's mortality, dated at the middle of each period, and its population."""
    mortality = wpp("mortality", country)
    mortality["year"] = (mortality["period_start"] + mortality["period_end"]) // 2
    columns = ["year", "sex", "age_start", "age_end", "mx"]
    mortality[columns].to_csv(study / "life_table.csv", index=False)
    population = wpp("population", country)
    population[["year", "sex", "age", "population"]].to_csv(study / "population.csv", index=False)
