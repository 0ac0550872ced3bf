"""Learning the ensemble's weights and errors from what followed past origins.

In the examples, 60 histories were level at 0.5, and all were at 0.55 ten years later:

>>> from worklife.projection.ensemble import forecast, signals
>>> known, outcomes = signals(np.full((60, 21, 2, 11), 0.5)), np.full((60, 1, 2, 11), 0.55)
>>> cases = Cases(known, (10,), outcomes, np.arange(60) % 3, np.full(60, True))
"""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from worklife.demography.arrays import Flags, Floats
from worklife.projection.ensemble import AGES, OWN_CHANGES, TERMS, Model, Signals
from worklife.projection.intervals import COVERAGE, angle

# A term's weight runs on straight lines between these ages.
KNOTS = (15, 25, 50, 60, 65)
RIDGE = 30.0
ROUNDS = 8
# In half-widths: a larger error counts as this much in the correlations.
LARGEST_ERROR = 3.0

_BY_AGE = np.tile(
    np.stack([np.interp(AGES.starts, KNOTS, unit) for unit in np.eye(len(KNOTS))], axis=-1),
    (2, 1, 1),
)
_BY_SEX = _BY_AGE * np.array([0.5, -0.5])[:, None, None]
_COMMON = np.ones((2, len(AGES), 1))


def _basis(*shapes: list[Floats]) -> Floats:
    """`(sex, age, term, parameter)`: each term's weight is a sum of its own shapes."""
    parts = [np.concatenate(of_term, axis=-1) for of_term in shapes]
    term = np.repeat(np.arange(len(parts)), [part.shape[-1] for part in parts])
    return np.concatenate(parts, axis=-1)[:, :, None] * (term == np.arange(len(parts))[:, None])


_WEIGHTS = _basis(
    *[[_COMMON, _BY_AGE]] * TERMS.index("level"),
    *[[_COMMON, _BY_AGE, _BY_SEX]] * 2,
    *[[_COMMON]] * len(OWN_CHANGES),
)
_WIDTHS = _basis([_BY_AGE, _BY_SEX], [_COMMON])


def quantile_regression(
    basis: Floats, terms: Floats, outcomes: Floats, weights: Floats, quantile: float, ridge: float
) -> Floats:
    """Linear quantile regression with a ridge, by a fixed number of reweighted least squares.

    Args:
        basis: `(sex, age, term, parameter)`, which makes each term's weight from the parameters.
        terms: `(case, sex, age, term)`, the predictors.
        outcomes, weights: `(case, sex, age)`, what is predicted, and how much each error counts.
        quantile: between 0 and 1.
        ridge: the penalty on the squared parameters.

    Returns:
        The terms' weights `(sex, age, term)`.

    With a constant as the only term, it is the median:

    >>> outcomes, ones = np.array([1.0, 3, 3, 3, 100]).reshape(5, 1, 1), np.ones((5, 1, 1, 1))
    >>> quantile_regression(ones[:1], ones, outcomes, ones[..., 0], 0.5, 0.0).round(1).tolist()
    [[[3.0]]]
    """
    terms, outcomes, weights = (
        np.moveaxis(by_case, 0, 2) for by_case in (terms, outcomes, weights)
    )
    flat = basis.reshape(-1, basis.shape[-1])
    fitted = np.zeros(basis.shape[:-1])
    for turn in range(ROUNDS if quantile == 0.5 else 4 * ROUNDS):
        errors = outcomes - (terms @ fitted[..., None])[..., 0]
        side = 2 * np.where(errors > 0, quantile, 1 - quantile)
        firm = weights * side / np.maximum(np.abs(errors), 0.02 if turn else 0.2)
        weighted = np.swapaxes(terms * firm[..., None], -1, -2)
        system = flat.T @ (weighted @ terms @ basis).reshape(flat.shape)
        right = flat.T @ (weighted @ outcomes[..., None]).ravel()
        fitted = basis @ np.linalg.solve(system + ridge * np.eye(len(right)), right)
    return fitted


@dataclass(frozen=True)
class Cases:
    """Origins with what followed them.

    `changes` are the outcomes less the origins, as angles.

    Args:
        known: the `Signals` at each origin, whose places are the cases.
        horizons: years ahead, increasing.
        outcomes: `(case, horizon, sex, age)`, the shares active; NaN where they are not to be
            learnt from.
        fold: `(case,)`, whole numbers. All the cases of a country are in one fold.
        is_real: `(case,)`, false for a copy with sampling noise added.

    In the module's example, the angle rises by arcsin(0.1):

    >>> cases.changes[0, 0, 0, 0].round(4).tolist()
    0.1002
    """

    known: Signals
    horizons: tuple[int, ...]
    outcomes: Floats
    fold: np.ndarray
    is_real: Flags

    @cached_property
    def changes(self) -> Floats:
        return angle(self.outcomes) - self.known.origin[:, None]


class Learner:
    """Fits the ensemble's `Model`: weights by median regression, and intervals from its errors.

    The errors are those made on folds that the weights did not see.

    Args:
        cases: the origins to learn from, in two or more folds besides any that are left out.

    In the module's example:

    >>> rates, _ = forecast(Learner(cases).model(), known, np.array([10]))
    >>> rates[0, 0, 0, 0].round(2).tolist()
    0.55
    """

    def __init__(self, cases: Cases) -> None:
        self.cases = cases
        self._weights_without = cache(self._fit_weights)

    def _usable(self, horizon: int, without: frozenset[int]) -> Flags:
        is_known = ~np.isnan(self.cases.outcomes[:, horizon, 0, 0])
        return is_known & ~np.isin(self.cases.fold, list(without))

    def _fit_weights(self, horizon: int, without: frozenset[int]) -> Floats:
        cases, is_usable = self.cases, self._usable(horizon, without)
        changes = cases.changes[is_usable, horizon]
        # The slope of the rate on the angle, so that the loss is the absolute error in the rate.
        slopes = np.sin(cases.known.origin[is_usable] + changes / 2) / 2
        return quantile_regression(
            _WEIGHTS, cases.known.terms[is_usable], changes, slopes, 0.5, RIDGE
        )

    def _fit_errors(self, horizon: int, without: frozenset[int]) -> tuple[Floats, Floats]:
        """From errors made on folds that the weights did not see, as a user's will be."""
        cases, is_usable = self.cases, self._usable(horizon, without)
        errors, terms, folds = (
            cases.changes[is_usable, horizon],
            cases.known.terms[is_usable],
            cases.fold[is_usable],
        )
        for fold in np.unique(folds).tolist():
            weights = self._weights_without(horizon, without | {fold})
            errors[folds == fold] -= (terms[folds == fold] * weights).sum(axis=-1)
        sizes, width_terms = np.log(np.abs(errors) + 1e-4), cases.known.width_terms[is_usable]
        widths = quantile_regression(_WIDTHS, width_terms, sizes, 1 + 0 * sizes, COVERAGE, 1e-6)
        scaled = (errors / np.exp((width_terms * widths).sum(axis=-1)))[cases.is_real[is_usable]]
        scaled = np.clip(scaled, -LARGEST_ERROR, LARGEST_ERROR).reshape(len(scaled), -1)
        scaled /= np.linalg.norm(scaled, axis=0)
        return widths, scaled.T @ scaled

    def model(self, *without: int) -> Model:
        """What the cases teach, `without` the folds of these numbers."""
        left_out, horizons = frozenset(without), range(len(self.cases.horizons))
        widths, correlation = zip(*(self._fit_errors(h, left_out) for h in horizons), strict=True)
        weights = [self._weights_without(horizon, left_out) for horizon in horizons]
        return Model(self.cases.horizons, *map(np.array, (weights, widths, correlation)))
