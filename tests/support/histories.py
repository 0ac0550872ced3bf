"""The tables that the overlays receive from the warehouse, made without a build."""

from itertools import pairwise

import numpy as np
import pandas as pd
from support.shared import PROJECT

from worklife.inputs.settings import Settings
from worklife.methods.projections.overlays import OVERLAYS
from worklife.methods.study import StudyContext

COEFFICIENTS = pd.read_csv(PROJECT / "seeds" / "ensemble_coefficients.csv")
STANDARD = [*range(15, 70, 5), np.inf]
ACTIVITY = {"status_set": "activity", "preference": 1, "is_borrowed": False}


def cells(years, bounds=STANDARD, regions=("national",)):
    keys = {"region": regions, "year": years, "sex": ["female", "male"], "age_start": bounds[:-1]}
    rows = pd.MultiIndex.from_product(keys.values(), names=list(keys)).to_frame(index=False)
    ends = {start: end - 1 for start, end in pairwise(bounds) if end < np.inf}
    return rows.assign(age_end=rows["age_start"].map(ends), subgroup="all")


def history(years, bounds=STANDARD, regions=("national",), noise=0.0):
    """A usual curve by age, on which women gain a hundredth of their rate a year."""
    rows = cells(years, bounds, regions)
    ages = np.arange(110)
    curve = np.interp(ages, [10, 26, 54, 66, 76, 100], [0.02, 0.92, 0.9, 0.25, 0.06, 0.005])
    people = np.interp(ages, [65, 100], [1, 1e-6])
    means = {
        start: np.average(curve, weights=people * (ages >= start) * (ages < end))
        for start, end in pairwise(bounds)
    }
    women = np.where(rows["sex"] == "female", 0.75 * 1.01 ** (rows["year"] - 2019), 1)
    rates = rows["age_start"].map(means) * women
    errors = np.random.default_rng(0).normal(0, noise, len(rows)) * np.sqrt(rates * (1 - rates))
    return rows.assign(rate=(rates + errors).clip(0, 1))


def moves(years, rate=1.0, **keys):
    rows = cells(years).assign(**ACTIVITY, source="microdata", link_months=3, is_indirect=False)
    rows = rows.assign(rate=rate, person_years=100.0, sample_years=100.0, **keys)
    ways = [("active", "inactive", 1), ("inactive", "active", 2)]
    return pd.concat(
        rows.assign(from_status=old, to_status=new, rate=rows["rate"] * k) for old, new, k in ways
    )


def run(participation, population=None, rates=None, **projection):
    """Every result table, and the notes as text."""
    regions = list(participation["region"].unique())
    if population is None:
        years = participation["year"].max() + np.array([0, 50])
        population = cells(years, [*range(101), np.inf], regions).assign(population=1000.0)
    study = StudyContext(
        "study",
        Settings.model_validate({"projection": projection}),
        {"national": None} | {own: "national" for own in regions if own != "national"},
        {"national": 0} | {own: 1 for own in regions if own != "national"},
        {},
        {"activity": ["active", "inactive"]},
        {},
        sorted(set(participation["year"])),
        [],
    )
    given = participation.assign(**ACTIVITY, source="participation", population=np.nan)
    shares = pd.concat(
        given.assign(status=status, share=share)
        for status, share in (("active", given["rate"]), ("inactive", 1 - given["rate"]))
    )
    nothing = cells([2000])[:0].assign(scenario=None, flow=None, status=None, mx=np.nan)
    parts = OVERLAYS.run(
        study,
        population=population.assign(status="all", scenario=None).reset_index(drop=True),
        shares=shares.reset_index(drop=True),
        rates=(moves([2000])[:0] if rates is None else rates).reset_index(drop=True),
        targets=nothing,
        life_tables=nothing,
        coefficients=COEFFICIENTS,
    )
    tables = {}
    for name, rows in parts:
        tables.setdefault(name, []).append(rows)
    results = {name: pd.concat(own, ignore_index=True) for name, own in tables.items()}
    return results | {"notes": "\n".join(note.note for note in study.notes)}
