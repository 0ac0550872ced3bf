"""Synthetic countries, to test and time the projections at full size."""

import numpy as np
import pandas as pd
from scipy import sparse

from worklife.demography.arrays import Floats
from worklife.projection.step import PopulationStep, Routes


def random_step(places: int, ages: int, seed: int) -> tuple[PopulationStep, Floats]:
    """A step with no entry that is zero by chance, and the stocks to take through it."""
    random = np.random.default_rng(seed)
    origins, destinations = np.nonzero(~np.eye(places, dtype=bool))
    moving = random.uniform(0, 0.05 / places, (2, len(origins), ages, 2))
    step = PopulationStep(
        survivorship=0.99 * random.dirichlet([1, 1], (2, places, ages, 2)),
        births=random.uniform(0, 4 / ages, (places, ages, 2)),
        newborn=random.uniform(0.45, 0.5, (2, places)),
        routes=Routes(origins, destinations, moving),
    )
    return step, random.uniform(0, 1e4, (2, places, ages, 2))


def as_sparse_matrix(step: PopulationStep) -> sparse.csr_array:
    """The matrix by which the flattened stocks are multiplied."""
    shape = step.survivorship.shape[:-1]
    parts = [
        (values, np.ravel_multi_index(later, shape), np.ravel_multi_index(now, shape))
        for now, later, values in step.matrix()
    ]
    values, rows, columns = map(np.concatenate, zip(*parts, strict=True))
    return sparse.csr_array((values, (rows, columns)), shape=(int(np.prod(shape)),) * 2)


def municipal_tables(states: int, municipalities: int, seed: int) -> dict[str, pd.DataFrame]:
    """Two censuses of areas from a few persons to a million, a national projection and targets."""
    random = np.random.default_rng(seed)
    codes = [
        f"{number % states + 1:02}{number // states + 1:03}" for number in range(municipalities)
    ]
    kinds = random.choice(["urban", "rural"], municipalities)
    areas = pd.DataFrame({"region": codes, "parent": [code[:2] for code in codes], "type": kinds})
    ages = np.arange(0, 86, 5)
    labels = [f"{age}-{age + 4}" for age in ages[:-1]] + ["85+"]
    index = pd.MultiIndex.from_product(
        [codes, [2010, 2020], ["female", "male"], labels], names=["region", "year", "sex", "age"]
    )
    sizes = random.lognormal(6, 1.7, (municipalities, 1, 1, 1)) * np.array([1, 1.1])[:, None, None]
    counts = random.poisson(sizes * np.exp(-((ages / 60) ** 3)) * np.ones((2, 1)))
    people = pd.DataFrame({"population": counts.ravel()}, index).reset_index()
    wholes = [
        people.assign(region=region).groupby(index.names, as_index=False).sum()
        for region in (people["region"].str[:2], "national")
    ]
    later = wholes[-1].query("year == 2020").eval("population = population * 1.2").assign(year=2040)

    curve = dict(zip(labels[3:], 0.9 * np.exp(-(((ages[3:] - 38) / 27) ** 4)) + 0.01, strict=True))
    adults = people[(people["year"] == 2020) & people["age"].isin(curve)]
    rates = adults["age"].map(curve) * np.where(adults["sex"] == "male", 1, 0.6)
    adults = adults.assign(active=random.binomial(adults["population"], rates))
    nation = adults.assign(region="national").groupby(index.names, as_index=False).sum()
    targets = pd.DataFrame(
        {"year": 2040, "sex": "female", "age": list(curve), "rate": curve.values()}
    )
    return {
        "regions": pd.concat(
            [areas[["parent"]].drop_duplicates().set_axis(["region"], axis=1), areas]
        ),
        "population": pd.concat([people, *wholes, later]),
        "participation": pd.concat([adults, nation]),
        "targets": pd.concat(
            targets.assign(type=kind, rate=targets["rate"] * level)
            for kind, level in (("urban", 0.9), ("rural", 0.7))
        ),
    }
