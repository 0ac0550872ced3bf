"""The tables that the projections receive from the warehouse, made without a build."""

from itertools import pairwise

import numpy as np
import pandas as pd
from support.shared import PROJECT

from worklife.inputs.settings import Settings
from worklife.methods.core.context import StudyContext
from worklife.methods.projections.participation.scenarios import OVERLAYS
from worklife.methods.projections.population.scenarios import POPULATION_PROJECTIONS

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


def study_of(participation, population, projection):
    """A region called `north.1` lies in `north`."""
    regions = sorted({*participation["region"], *population["region"]} - {"national"})
    regions = sorted({*regions, *(name.partition(".")[0] for name in regions)})
    return StudyContext(
        "study",
        Settings.model_validate({"projection": projection}),
        {"national": None} | {name: name.rpartition(".")[0] or "national" for name in regions},
        {"national": 0} | {name: 1 + name.count(".") for name in regions},
        {},
        {"activity": ["active", "inactive"]},
        {},
        sorted(set(participation["year"])),
        [],
    )


def shares_of(participation):
    given = participation.assign(**ACTIVITY, source="participation", population=np.nan)
    return pd.concat(
        (
            given.assign(status=status, share=share)
            for status, share in (("active", given["rate"]), ("inactive", 1 - given["rate"]))
        ),
        ignore_index=True,
    )


def with_columns(rows, **columns):
    """The columns that staging adds to a table that leaves them out."""
    absent = {name: value for name, value in columns.items() if name not in rows}
    return rows.assign(**absent).reset_index(drop=True)


def results_of(step, study, **tables):
    """Every result table, and the notes as text."""
    parts = {}
    for name, rows in step.run(study, **tables):
        parts.setdefault(name, []).append(rows)
    results = {name: pd.concat(rows, ignore_index=True) for name, rows in parts.items()}
    notes = {"notes": study.notes, "warnings": [n for n in study.notes if n.level == "warning"]}
    return results | {name: "\n".join(n.note for n in told) for name, told in notes.items()}


def run(participation, population=None, rates=None, targets=None, **projection):
    """The overlays."""
    if population is None:
        years = participation["year"].max() + np.array([0, 50])
        regions = list(participation["region"].unique())
        population = cells(years, [*range(101), np.inf], regions).assign(population=1000.0)
    nothing = cells([2000])[:0].assign(status=None, mx=np.nan, rate=np.nan)
    targets = nothing if targets is None else targets
    return results_of(
        OVERLAYS,
        study_of(participation, population, projection),
        population=with_columns(population, status="all", scenario=None),
        shares=shares_of(participation),
        rates=(moves([2000])[:0] if rates is None else rates).reset_index(drop=True),
        targets=with_columns(targets, scenario=None, flow=None, type=None),
        life_tables=nothing,
        coefficients=COEFFICIENTS,
    )


def life_table(level=3e-5):
    """Gompertz's law at single ages, for both sexes."""
    rows = cells([2020], [*range(111), np.inf]).assign(status="all", source="life_table")
    rates = np.minimum(level * np.exp(0.1 * (np.arange(111) + 0.5)), 1.0)
    survivors = np.exp(-np.append(0, np.cumsum(rates[:-1])))
    lived = survivors * np.append(-np.expm1(-rates[:-1]), 1) / rates
    columns = {"mx": rates, "lx": survivors, "person_years": lived}
    return rows.assign(**{name: np.tile(values, 2) for name, values in columns.items()})


def run_populations(
    participation, population, rates=None, fertility=None, migration=None, **projection
):
    """`cohort_component` and `matrix`."""
    fertility = cells([2020], [20, 40]).assign(rate=0.1) if fertility is None else fertility
    routes = dict.fromkeys(["net_rate", "net_migrants", "rate", "probability", "years"], np.nan)
    migration = cells([2020])[:0] if migration is None else migration
    return results_of(
        POPULATION_PROJECTIONS,
        study_of(participation, population, projection),
        population=with_columns(population, status="all"),
        shares=shares_of(participation),
        life_tables=life_table(),
        fertility=with_columns(
            fertility.query("sex == 'female'"), scenario=None, status="all", fertility_ratio=np.nan
        ),
        migration=with_columns(
            migration, scenario=None, status="all", to_region="", to_subgroup="", **routes
        ),
        rates=(moves([2000])[:0] if rates is None else rates).reset_index(drop=True),
        probabilities=with_columns(cells([2020])[:0], scenario=None),
    )
