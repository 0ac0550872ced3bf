"""Penalised splines for proportions by age, free or shrunk toward a parent's curve."""

from dataclasses import dataclass

import numpy as np
from scipy.interpolate import BSpline
from scipy.special import expit, logit, logsumexp, softmax

from worklife.demography.arrays import Floats, ratio, solve_decreasing, sum_from_end

KNOT_YEARS = 3.0
# A group's distance from its parent at one age says little of that distance this much later.
LIKENESS_YEARS = 30.0
# Each penalty is estimated as if one more coefficient of this size, in logits, had been seen.
PRIOR_SIZE = 0.3
ROUNDS, LONGEST_STEP = 30, 2.0
SETTLING_ROUNDS = 6
# Most curves lie as far from their parent as is usual in their family, and a few much further.
VARIANCE_MULTIPLES = np.array([1.0, 8.0, 32.0, 128.0])
# The chance of each multiple before the data are seen: in an ordinary group, and an unusual one.
CHANCES = np.array([[0.994, 0.002, 0.002, 0.002], [0.4, 0.3, 0.2, 0.1]])
UNUSUAL_GROUPS = 0.05
# Below PRIOR_SIZE, since the multiples stand for the large distances.
ORDINARY_SIZE = 0.26


def spline_basis(ages: Floats) -> Floats:
    """Cubic B-splines on knots that are `KNOT_YEARS` apart.

    Args:
        ages: `(age,)`, increasing, in years.

    Returns:
        The splines' values `(age, knot)`. Each row sums to 1.

    At a knot they are 1/6, 2/3 and 1/6:

    >>> spline_basis(np.arange(20.0, 30.0))[0, :3].round(3).tolist()
    [0.167, 0.667, 0.167]
    """
    spans = int((ages[-1] - ages[0]) // KNOT_YEARS) + 1
    knots = ages[0] + KNOT_YEARS * np.arange(-3, spans + 4)
    return BSpline.design_matrix(ages, knots, 3).toarray()


def as_splits(counts: Floats) -> tuple[Floats, Floats]:
    """Counts of k categories as k - 1 binomials: each category among itself and those after it.

    Args:
        counts: `(..., k)`, people.

    Returns:
        The events and the trials, each `(..., k - 1)`.

    >>> [part.tolist() for part in as_splits(np.array([50, 30, 20]))]
    [[50, 30], [100, 50]]
    """
    return counts[..., :-1], sum_from_end(counts)[..., :-1]


def from_splits(logits: Floats) -> Floats:
    """The shares of k categories, from the binomials of `as_splits`.

    Args:
        logits: `(..., k - 1)`, the log-odds of each binomial.

    Returns:
        Shares `(..., k)` that sum to 1.

    >>> from_splits(np.zeros(2)).tolist()
    [0.5, 0.25, 0.25]
    """
    ones = np.ones_like(logits[..., :1])
    left = np.concatenate([ones, np.cumprod(expit(-logits), axis=-1)], axis=-1)
    return left * np.concatenate([expit(logits), ones], axis=-1)


@dataclass(frozen=True)
class Curves:
    """The curves from `fit_curves`: logit = offset + basis @ coefficients.

    Args:
        basis: `(age, knot)`, from `spline_basis`.
        coefficients: `(curve, knot)`, in logits.
        penalty: `(curve, knot, knot)`, the precision of the coefficients' prior.
        covariance: `(curve, knot, knot)`, of their posterior.
        doubt: `(curve, knot, knot)`, the variance added to the score by not knowing the right
            penalty.

    >>> unit = np.eye(2)[None]
    >>> Curves(np.array([[1, 0], [0.5, 0.5]]), np.array([[1, 2]]), unit, unit).logits(0.0).tolist()
    [[1.0, 1.5]]
    """

    basis: Floats
    coefficients: Floats
    penalty: Floats
    covariance: Floats
    doubt: Floats | float = 0.0

    def logits(self, offset: Floats) -> Floats:
        """The log-odds `(curve, age)`. `offset` is the parent's log-odds, or 0 without a parent."""
        return offset + self.coefficients @ self.basis.T

    def replicate_logits(
        self, events: Floats, trials: Floats, offset: Floats, noise: Floats
    ) -> Floats:
        """The curves of bootstrap replicates, each one Newton step from the fitted one.

        The curve that the penalty pulls to moves too, by `noise` (standard normal, one for each
        coefficient) drawn from the penalty's prior. So the spread holds the error of smoothing,
        which resampling alone would miss.

        Args:
            events, trials: `(replicate, curve, age)`, counts.
            offset: as in `logits`, or for each replicate.
            noise: `(replicate, curve, knot)`.

        Returns:
            Log-odds `(replicate, curve, age)`.
        """
        events, trials = _with_half_an_event(events, trials)
        logits = self.logits(offset)
        score = np.moveaxis((events - trials * expit(logits)) @ self.basis, 0, -1)
        score += np.linalg.cholesky(self.penalty + self.doubt) @ np.moveaxis(noise, 0, -1)
        score -= self.penalty @ self.coefficients[..., None]
        return logits + np.moveaxis(self.covariance @ score, -1, 0) @ self.basis.T


def _with_half_an_event(events: Floats, trials: Floats) -> tuple[Floats, Floats]:
    """A curve with no event, or nothing else, would have no finite logit."""
    total, seen = trials.sum(axis=-1, keepdims=True), events.sum(axis=-1, keepdims=True)
    half = np.where((seen == 0) | (seen == total), ratio(trials, 2 * total, 0.0), 0.0)
    return events + half, trials + 2 * half


def fit_curves(
    basis: Floats,
    events: Floats,
    trials: Floats,
    parent: Floats | None,
    family: np.ndarray,
    group: np.ndarray | None = None,
) -> Curves:
    """Binomial P-splines through proportions by age.

    Without a `parent`, second differences are penalised. With its logits, the distance from them
    is, as a first-order autoregression over age. The curves of a `family` share the strength of
    their penalty, which maximises their marginal likelihood (the Fellner-Schall update). One that
    clearly differs from its parent is then held less tightly than the rest (`_loosened`); the
    curves of a `group`, such as a region's two sexes, are evidence for each other in that.

    Args:
        basis: `(age, knot)`, from `spline_basis`.
        events, trials: `(curve, age)`, counts on the scale of the sample.
        parent: `(curve, age)`, log-odds, or None.
        family, group: `(curve,)`, each numbered from 0. By default every curve is a group.

    Returns:
        The fitted `Curves`.

    >>> basis, trials = spline_basis(np.arange(20.0, 30.0)), np.full((1, 10), 1000.0)
    >>> curves = fit_curves(basis, 0.3 * trials, trials, None, np.array([0]))
    >>> expit(curves.logits(0.0))[0, :3].round(3).tolist()
    [0.3, 0.3, 0.3]
    """
    events, trials = _with_half_an_event(events, trials)
    knots = basis.shape[1]
    shape, fixed = _free_penalties(knots) if parent is None else _shrinking_penalties(knots)
    offset, rank = 0.0 if parent is None else parent, np.linalg.matrix_rank(shape)
    products = (basis[:, :, None] * basis[:, None, :]).reshape(len(basis), -1)
    coefficients, strength = np.zeros((len(events), knots)), np.full(len(events), PRIOR_SIZE**-2)
    group = np.arange(len(events)) if group is None else group
    doubt: Floats | float = 0.0
    for done in range(ROUNDS):
        penalty = strength[:, None, None] * shape + fixed
        shares = expit(offset + coefficients @ basis.T)
        information = ((trials * shares * (1 - shares)) @ products).reshape(penalty.shape)
        covariance = np.linalg.inv(information + penalty)
        score = ((events - trials * shares) @ basis)[..., None] - penalty @ coefficients[..., None]
        step = (covariance @ score)[..., 0]
        coefficients += step / np.maximum(np.abs(step).max(axis=-1)[:, None] / LONGEST_STEP, 1)
        if parent is not None and done == ROUNDS - SETTLING_ROUNDS:
            pull = (information + penalty) @ coefficients[..., None]
            strength, spread = _loosened(shape, information, pull[..., 0], strength, family, group)
            moved = spread @ (information + strength[:, None, None] * shape)
            doubt = np.swapaxes(moved, -1, -2) @ moved
        elif 5 <= done < ROUNDS - (4 if parent is None else SETTLING_ROUNDS):
            # The first rounds find the level, and the last ones settle.
            freedom = np.maximum(rank - strength * (covariance * shape).sum(axis=(-2, -1)), 0.0)
            sizes = ((coefficients @ shape) * coefficients).sum(axis=-1)
            strength = _family_strength(family, freedom, sizes, PRIOR_SIZE)
    return Curves(basis, coefficients, penalty, covariance, doubt)


def _family_strength(family: np.ndarray, freedom: Floats, sizes: Floats, prior: float) -> Floats:
    """For each curve, its family's degrees of freedom over its penalised sum of squares."""
    pooled = (np.bincount(family, freedom) + 1) / (np.bincount(family, sizes) + prior**2)
    return pooled[family]


def _loosened(
    shape: Floats,
    information: Floats,
    pull: Floats,
    strength: Floats,
    family: np.ndarray,
    group: np.ndarray,
) -> tuple[Floats, Floats]:
    """Each curve's strength under a prior with heavy tails: a mixture over VARIANCE_MULTIPLES.

    `information` `(curve, knot, knot)` and `pull` `(curve, knot)` are the curvature and the slope
    of the log-likelihood at the parent's curve. The strength gives a curve the degrees of freedom
    that it has on average, with each multiple weighted by its posterior chance. Nothing is tested
    or chosen, so it is continuous in the data. The second result `(curve, multiple, knot)` is a
    square root of the coefficients' variance between the multiples.
    """
    root = np.linalg.cholesky(np.linalg.inv(shape))
    firmness, directions = np.linalg.eigh(root.T @ information @ root)
    firmness = np.maximum(firmness, 0.0)
    pulls = (pull @ root)[:, None, :] @ directions
    for _ in range(SETTLING_ROUNDS * 2):
        variances = (VARIANCE_MULTIPLES / strength[:, None])[..., None]
        gains = firmness[:, None] * variances
        distances = pulls * variances / (1 + gains)
        chances = _posterior((pulls * distances - np.log1p(gains)).sum(axis=-1) / 2, group)
        freedom = (chances * (gains / (1 + gains)).sum(axis=-1)).sum(axis=-1)
        sizes = (chances * (distances**2).sum(axis=-1) / VARIANCE_MULTIPLES).sum(axis=-1)
        strength = _family_strength(family, freedom, sizes, ORDINARY_SIZE)

    def freedom_at(multiple: Floats) -> Floats:
        return (firmness / (firmness + (strength * np.exp(multiple))[:, None])).sum(axis=-1)

    log_multiple = solve_decreasing(freedom_at, freedom, -np.log(VARIANCE_MULTIPLES[-1]), 0.0)
    apart = np.sqrt(chances)[..., None] * (distances - chances[:, None, :] @ distances)
    spread = apart @ np.swapaxes(root @ directions, -1, -2)
    return strength * np.exp(np.where(freedom > 0, log_multiple, 0.0)), spread


def _posterior(log_likelihood: Floats, group: np.ndarray) -> Floats:
    """The chance `(curve, multiple)` of each multiple, given all the curves of the group."""
    joint = log_likelihood[:, None, :] + np.log(CHANCES)
    evidence = np.bincount(group, np.diff(logsumexp(joint, axis=-1))[:, 0])
    is_unusual = expit(evidence + logit(UNUSUAL_GROUPS))[group, None]
    ordinary, unusual = np.moveaxis(softmax(joint, axis=-1), 1, 0)
    return ordinary + is_unusual * (unusual - ordinary)


def _free_penalties(knots: int) -> tuple[Floats, Floats]:
    """The faint fixed part keeps level and slope finite where few ages are seen."""
    slope, bend = (np.diff(np.eye(knots), order, axis=0) for order in (1, 2))
    return bend.T @ bend, slope.T @ slope / knots + np.eye(knots) / (100 * knots)


def _shrinking_penalties(knots: int) -> tuple[Floats, Floats]:
    apart = KNOT_YEARS * np.abs(np.arange(knots)[:, None] - np.arange(knots))
    return np.linalg.inv(np.exp(-apart / LIKENESS_YEARS)), np.zeros((knots, knots))
