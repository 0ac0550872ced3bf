"""The ensemble's model as the rows of the seed `ensemble_coefficients`, and back."""

import numpy as np
import pandas as pd

from worklife.inputs.labels import SEXES
from worklife.projection.ensemble import AGES, TERMS, WIDTH_TERMS, Model

_KEYS = ["horizon", "sex", "term"]
_COLUMNS = [f"age_{age:g}" for age in AGES.starts]
_CORRELATIONS = [f"correlation_{sex}_{age:g}" for sex in SEXES for age in AGES.starts]


def _index(horizons: tuple[int, ...]) -> pd.MultiIndex:
    terms = [*TERMS, *WIDTH_TERMS, *_CORRELATIONS]
    return pd.MultiIndex.from_product([horizons, SEXES, terms], names=_KEYS)


def as_rows(model: Model) -> pd.DataFrame:
    correlation = model.correlation.reshape(*model.weights.shape[:-1], -1)
    values = np.concatenate([model.weights, model.widths, correlation], axis=-1)
    values = np.swapaxes(values, -1, -2).reshape(-1, len(AGES))
    return pd.DataFrame(values, _index(model.horizons), _COLUMNS).reset_index()


def from_rows(rows: pd.DataFrame) -> Model:
    horizons = tuple(sorted(set(rows["horizon"].tolist())))
    values = rows.set_index(_KEYS).loc[_index(horizons), _COLUMNS].to_numpy(float)
    values = np.swapaxes(values.reshape(len(horizons), len(SEXES), -1, len(AGES)), -1, -2)
    weights, widths, correlation = np.split(
        values, [len(TERMS), len(TERMS) + len(WIDTH_TERMS)], axis=-1
    )
    return Model(horizons, weights, widths, correlation.reshape(len(horizons), -1, 2 * len(AGES)))
