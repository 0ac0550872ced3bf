"""A synthetic country in which people move between every pair of places."""

import numpy as np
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
