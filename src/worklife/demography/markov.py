"""Between rates and probabilities, for stacks of k x k matrices.

Large stacks are held in Fortran order, so that numpy's inner loop runs along the stack.
"""

import numpy as np
from scipy import linalg
from scipy.special import exprel, factorial

from worklife.demography.arrays import Flags, Floats

# Below this an eigenvalue says that the second interview is unrelated to the first.
SMALLEST_EIGENVALUE = 1e-9
LOGARITHM_TOLERANCE = 1e-9
# With a norm under 1/4, the next term of the series is below the rounding of a double.
SERIES = 1 / factorial(np.arange(1, 13))
# Matrices taken at once: few enough to stay in the processor's cache.
BLOCK = 4096


def off_diagonal(matrices: Floats) -> Floats:
    """A copy of matrices with zeros on the diagonal, which leaves the moves between statuses.

    Args:
        matrices: `(..., k, k)`.

    Returns:
        Matrices `(..., k, k)`.

    >>> off_diagonal(np.array([[90, 10], [20, 80]])).tolist()
    [[0.0, 10.0], [20.0, 0.0]]
    """
    moves = np.array(matrices, dtype=float)
    _diagonal(moves)[:] = 0.0
    return moves


def _diagonal(matrices: Floats) -> Floats:
    """A view that can be written to."""
    return np.einsum("...ii->...i", matrices)


def plus_diagonal(matrices: Floats, values: Floats | float) -> Floats:
    """Add to the diagonal of matrices, in place.

    Args:
        matrices: `(..., k, k)`, which are changed.
        values: a number or `(..., k)`.

    Returns:
        `matrices` itself.

    >>> plus_diagonal(np.ones((2, 2)), 2.0).tolist()
    [[3.0, 1.0], [1.0, 3.0]]
    """
    _diagonal(matrices)[:] += values
    return matrices


def diagonal_matrix(values: Floats) -> Floats:
    """Matrices with given diagonals, and zeros elsewhere.

    Args:
        values: `(..., k)`.

    Returns:
        Matrices `(..., k, k)`.

    >>> diagonal_matrix(np.array([2, 3])).tolist()
    [[2.0, 0.0], [0.0, 3.0]]
    """
    return values[..., None] * np.eye(values.shape[-1])


def generator(rates: Floats) -> Floats:
    """The matrix Q: the rates between statuses, with minus their row's sum on the diagonal.

    Args:
        rates: `(..., k, k)`, per year. The diagonal is ignored.

    Returns:
        Q `(..., k, k)`, per year.

    >>> generator(np.array([[0, 0.1], [0.3, 0]])).tolist()
    [[-0.1, 0.1], [0.3, -0.3]]
    """
    moves = off_diagonal(rates)
    return plus_diagonal(moves, -moves.sum(axis=-1))


def product(left: Floats, right: Floats) -> Floats:
    """The matrix product, many times quicker than `@` on small matrices in Fortran order.

    Args:
        left, right: `(..., i, j)` and `(..., j, k)`.

    Returns:
        Matrices `(..., i, k)`, in Fortran order.

    >>> product(np.array([[1, 2]]), np.array([[3], [4]])).tolist()
    [[11]]
    """
    return np.einsum("...ij,...jk->...ik", left, right, order="F")


def divided(top: Floats, bottom: Floats) -> Floats:
    """One matrix times the inverse of another, by elimination without pivots.

    Args:
        top: `(..., rows, k)`.
        bottom: `(..., k, k)`, of which no leading minor may be zero.

    Returns:
        X `(..., rows, k)`, for which X @ bottom is `top`.

    >>> divided(np.array([[1, 2]]), np.array([[1, 1], [0, 2]])).tolist()
    [[1.0, 0.5]]
    """
    size = bottom.shape[-1]
    both = np.empty((*bottom.shape[:-2], size + top.shape[-2], size), order="F")
    both[..., :size, :], both[..., size:, :] = bottom, top
    for pivot in range(size):
        below = both[..., pivot + 1 :, :]
        below[..., pivot] /= both[..., pivot, pivot, None]
        for other in set(range(size)) - {pivot}:
            below[..., other] -= below[..., pivot] * both[..., pivot, other, None]
    return both[..., size:, :]


def exponential(matrices: Floats) -> Floats:
    """The matrix exponential of each matrix of a stack.

    Args:
        matrices: `(..., k, k)`, such as years times a `generator`.

    Returns:
        Matrices `(..., k, k)`, which are then the probabilities over those years.

    Leaving at a rate of ln(2), half are gone in a year:

    >>> exponential(generator(np.array([[0, np.log(2)], [0, 0]])))[0].round(3).tolist()
    [0.5, 0.5]
    """
    return exponential_and_integral(matrices, np.array(1.0))[0]


def exponential_and_integral(intensities: Floats, years: Floats) -> tuple[Floats, Floats]:
    """exp(n M), and the integral of exp(t M) from 0 to n.

    These are the probabilities (3.17) and the years lived by status (3.28). They are summed as a
    series over a short part of the interval, which is then doubled, so a singular M needs no
    special case. scipy's expm does the like one matrix at a time, which is far slower on a stack.

    Args:
        intensities: `(..., k, k)`, M, per year.
        years: `(...)`, n.

    Returns:
        The probabilities and the years, each `(..., k, k)`.

    exp(-1) survive ten years at 0.1 a year, and (1 - exp(-1)) / 0.1 years are lived:

    >>> np.round(exponential_and_integral(np.array([[-0.1]]), np.array(10.0)), 3).tolist()
    [[[0.368]], [[6.321]]]
    """
    span = np.asarray(years, dtype=float)[..., None, None]
    whole = np.multiply(intensities, span, order="F")
    if whole.shape[-1] == 1:
        return np.exp(whole), exprel(whole) * span
    stack = whole.reshape((-1, *whole.shape[-2:]), order="F")
    change, mean = np.empty_like(stack), np.empty_like(stack)
    for first in range(0, len(stack), BLOCK):
        part = slice(first, first + BLOCK)
        change[part], mean[part] = _series(stack[part])
    change, mean = (flat.reshape(whole.shape, order="F") for flat in (change, mean))
    mean *= span
    return plus_diagonal(change, 1.0), mean


def _series(matrices: Floats) -> tuple[Floats, Floats]:
    """exp(M) - I and (exp(M) - I) / M."""
    doublings = np.maximum(np.frexp(np.abs(matrices).sum(axis=2).max(axis=1))[1] + 2, 0)
    short = matrices * np.ldexp(1.0, -doublings)[:, None, None]
    square = product(short, short)
    cube = product(square, short)
    # Horner's rule in the cube, three terms at a time.
    mean, *lower = (
        plus_diagonal(second * short + third * square, first)
        for first, second, third in SERIES.reshape(-1, 3)[::-1]
    )
    for terms in lower:
        mean = product(cube, mean)
        mean += terms
    # exp - I is carried, so that small rates lose no digits beside the 1.
    change = product(short, mean)
    for done in range(doublings.max(initial=0)):
        growth = plus_diagonal(change * ((doublings > done) / 2)[:, None, None], 1.0)
        mean, change = product(growth, mean), product(growth, change)
        change *= 1.0 + (doublings > done)[:, None, None]
    return change, mean


def logarithm_of_two(matrices: Floats, log_determinant: Floats) -> Floats:
    """The logarithm of 2 x 2 matrices, in closed form.

    Args:
        matrices: `(..., 2, 2)`, with no negative entry and a positive determinant.
        log_determinant: `(...)`, the logarithm of that, which the caller may know more exactly.

    Returns:
        Matrices `(..., 2, 2)`.

    For probabilities it is (P - I) times -ln(0.7) / 0.3, where 0.7 is the determinant:

    >>> logarithm_of_two(np.array([[0.9, 0.1], [0.2, 0.8]]), np.log(0.7)).round(3).tolist()
    [[-0.119, 0.119], [0.238, -0.238]]
    """
    (a, b), (c, d) = np.moveaxis(matrices, (-2, -1), (0, 1))
    larger = (a + d) / 2 + np.sqrt(np.maximum(((a - d) / 2) ** 2 + b * c, 0.0))
    gap = log_determinant - 2 * np.log(larger)
    slope, larger = (scalar[..., None, None] for scalar in (1 / (larger * exprel(gap)), larger))
    return np.log(larger) * np.eye(2) + slope * (matrices - larger * np.eye(2))


def logarithm(matrices: Floats) -> tuple[Floats, Flags]:
    """The real principal logarithm of each matrix, and whether it has one (else the result is 0).

    Beyond two statuses, each result is put back through the exponential and must return its matrix.

    Args:
        matrices: `(..., k, k)`, such as probabilities over an interval.

    Returns:
        The logarithms `(..., k, k)`, which are then rates per interval, and the flags `(...)`.

    >>> logs, exists = logarithm(exponential(np.array([[-0.1, 0.1], [0.3, -0.3]])))
    >>> logs.round(6).tolist(), exists.tolist()
    ([[-0.1, 0.1], [0.3, -0.3]], True)
    """
    if matrices.shape[-1] == 2 and (matrices >= 0).all():
        determinant = np.linalg.det(matrices)
        exists = determinant > SMALLEST_EIGENVALUE * np.trace(matrices, axis1=-2, axis2=-1)
        known = np.where(exists[..., None, None], matrices, np.eye(2))
        return logarithm_of_two(known, np.log(np.where(exists, determinant, 1.0))), exists
    stack = matrices.reshape(-1, *matrices.shape[-2:])
    values, vectors = np.linalg.eig(stack)
    on_negative_axis = (np.abs(values.imag) < SMALLEST_EIGENVALUE) & (
        values.real < SMALLEST_EIGENVALUE
    )
    exists = ~on_negative_axis.any(axis=-1)
    log_values = np.log(np.where(exists[:, None], values, 1.0).astype(complex))
    logs = ((vectors * log_values[:, None, :]) @ np.linalg.pinv(vectors)).real

    def is_inexact() -> Flags:
        residual = np.abs(exponential(logs) - stack).max(axis=(-2, -1), initial=0.0)
        return ~(residual < LOGARITHM_TOLERANCE)

    # A matrix without a full set of eigenvectors needs the slower Schur method.
    logs[np.abs(logs).max(axis=(-2, -1), initial=0.0) > 100] = 0.0
    for index in np.flatnonzero(exists & is_inexact()):
        logs[index] = linalg.logm(stack[index]).real
    exists &= ~is_inexact()
    logs[~exists] = 0.0
    return logs.reshape(matrices.shape), exists.reshape(matrices.shape[:-2])
