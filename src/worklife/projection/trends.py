"""The trends and regional factors of CONAPO (2008)."""

import numpy as np

from worklife.demography.arrays import Floats, ratio

BISQUARE = 4.685
NORMAL_MEDIAN = 0.6745
REWEIGHTINGS = 200
SMALL_FACTOR = 0.1


def weighted_line(x: Floats, y: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """The weighted least-squares line through each series.

    Args:
        x: `(point,)`, such as years.
        y: `(..., point)`. NaN is left out.
        weights: `(..., point)`.

    Returns:
        The line's value at x = 0 and its slope, each `(...)`. A single point has a slope of zero.

    >>> np.round(weighted_line(np.arange(3), np.array([1, np.nan, 5]), np.ones(3)), 3).tolist()
    [1.0, 2.0]
    """
    weights = np.where(np.isnan(y), 0.0, weights)
    y = np.nan_to_num(y)
    mean_x, mean_y = (
        ratio((weights * values).sum(axis=-1), weights.sum(axis=-1)) for values in (x, y)
    )
    centred = x - mean_x[..., None]
    slope = ratio((weights * centred * y).sum(axis=-1), (weights * centred**2).sum(axis=-1), 0.0)
    return mean_y - slope * mean_x, slope


def robust_line(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """A line with Tukey's bisquare weights, so that a break in a survey hardly turns it.

    The source does not name its estimator; this one gives its figures. Each series needs a point.

    Args:
        x: `(point,)`, such as years.
        y: `(..., point)`. NaN is left out.

    Returns:
        The line's value at x = 0 and its slope, each `(...)`.

    >>> y = np.array([1.0, 3, 5, 7, 90, 11, 13, 15, 17])
    >>> np.round(robust_line(np.arange(9), y), 3).tolist()
    [1.0, 2.0]
    """
    weights = np.ones_like(y)
    for _ in range(REWEIGHTINGS):
        level, slope = weighted_line(x, y, weights)
        residuals = y - level[..., None] - slope[..., None] * x
        scale = np.nanmedian(np.abs(residuals), axis=-1, keepdims=True) / NORMAL_MEDIAN
        earlier, weights = (
            weights,
            np.maximum(1 - (residuals / (BISQUARE * scale + 1e-12)) ** 2, 0) ** 2,
        )
        if np.allclose(weights, earlier, rtol=0, atol=1e-9, equal_nan=True):
            break
    return level, slope


def damped_growth(
    first: Floats, last: Floats, span: Floats, damping: Floats, years: Floats
) -> Floats:
    """The value `years` after `first`, if each year's growth is `damping` of the one before.

    It passes through `last` after `span` years (2.15 to 2.18). A zero leaves `last` as it is.

    Args:
        first, last: `(...)`, two observed values, such as shares active.
        span: `(...)`, the years between them.
        damping: `(...)`, the ratio of each year's growth rate to the one before; 1 is steady
            growth.
        years: `(...)`, counted from `first`.

    Returns:
        Values `(...)`, in the unit of `last`.

    A value that grew fourfold in one year doubles in the next:

    >>> damped_growth(0.1, 0.4, 1, 0.5, np.array([0, 1, 2])).round(3).tolist()
    [0.1, 0.4, 0.8]
    """

    def elapsed(time: Floats) -> Floats:
        return ratio(1 - damping**time, 1 - damping, time)

    change = np.where(first * last > 0, ratio(last, first, 1.0), 1.0)
    return last * change ** (ratio(elapsed(years), elapsed(span), 1.0) - 1)


def regional_factors(shares: Floats, staying: Floats, entering: Floats) -> tuple[Floats, Floats]:
    """How much likelier a region's people are than the nation's to stay active and to enter (3.4).

    Least squares over ages of A[x + n] on A[x] staying and (1 - A[x]) entering. As either factor
    falls from `SMALL_FACTOR` to 0, one comes to serve for both.

    Args:
        shares: `(..., age)`, A, the region's shares active.
        staying, entering: `(..., age - 1)`, the nation's probabilities of being active in the next
            group, for the active and for the inactive.

    Returns:
        The factors `(..., 2)` of staying and of entering, and the correlation `(...)` of the fitted
        shares with the observed.

    These shares follow from staying at 0.8 and entering at 0.2:

    >>> shares = np.array([0.1, 0.26, 0.356, 0.4136])
    >>> factors, correlation = regional_factors(shares, np.full(3, 0.8), np.full(3, 0.4))
    >>> factors.round(3).tolist(), correlation.round(3).tolist()
    ([1.0, 0.5], 1.0)
    """
    terms = np.stack([shares[..., :-1] * staying, (1 - shares[..., :-1]) * entering], axis=-1)
    later = shares[..., 1:]
    factors = (np.linalg.pinv(terms, rcond=1e-6) @ later[..., None])[..., 0]
    both = terms.sum(axis=-1)
    common = ratio((both * later).sum(axis=-1), (both**2).sum(axis=-1), 1.0)
    kept = np.clip(factors.min(axis=-1, keepdims=True) / SMALL_FACTOR, 0.0, 1.0)
    factors = kept * factors + (1 - kept) * common[..., None]
    fitted, later = (
        series - series.mean(axis=-1, keepdims=True)
        for series in ((terms @ factors[..., None])[..., 0], later)
    )
    spread = np.sqrt((fitted**2).sum(axis=-1) * (later**2).sum(axis=-1))
    return factors, ratio((fitted * later).sum(axis=-1), spread)
