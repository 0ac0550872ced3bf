"""Between rates and probabilities, for stacks of k x k matrices."""

import numpy as np
from scipy import linalg
from scipy.special import exprel

from worklife.demography.arrays import Flags, Floats

# Below this an eigenvalue says that the second interview is unrelated to the first.
SMALLEST_EIGENVALUE = 1e-9
LOGARITHM_TOLERANCE = 1e-9
# With a norm under 1/4, the next term of the series is below the rounding of a double.
SERIES_TERMS = 12


def off_diagonal(matrices: Floats) -> Floats:
    return np.where(np.eye(matrices.shape[-1], dtype=bool), 0.0, matrices)


def diagonal_matrix(values: Floats) -> Floats:
    return values[..., None] * np.eye(values.shape[-1])


def generator(rates: Floats) -> Floats:
    """The matrix Q: the rates between statuses, with minus their row's sum on the diagonal."""
    moves = off_diagonal(rates)
    return moves - diagonal_matrix(moves.sum(axis=-1))


def exponential(matrices: Floats) -> Floats:
    """The matrix exponential of each matrix of a stack."""
    return exponential_and_integral(matrices, np.array(1.0))[0]


def exponential_and_integral(intensities: Floats, years: Floats) -> tuple[Floats, Floats]:
    """exp(n M), and the integral of exp(t M) from 0 to n, for M `(..., k, k)` and n `(...)`.

    These are the probabilities (3.17) and the years lived by status (3.28). They are summed as a
    series over a short part of the interval, which is then doubled, so a singular M needs no
    special case. scipy's expm does the like one matrix at a time, which is far slower on a stack.
    """
    span = np.asarray(years, dtype=float)[..., None, None]
    whole, identity = intensities * span, np.eye(intensities.shape[-1])
    norms = np.abs(whole).sum(axis=-1, keepdims=True).max(axis=-2, keepdims=True)
    doublings = np.maximum(np.frexp(norms)[1] + 2, 0)
    short = np.ldexp(whole, -doublings)
    mean = identity + short / SERIES_TERMS
    for term in range(SERIES_TERMS - 1, 1, -1):
        mean = identity + short @ mean / term
    # exp - I is carried, so that small rates lose no digits beside the 1.
    change = short @ mean
    for done in range(doublings.max(initial=0)):
        is_short = doublings > done
        mean = np.where(is_short, mean + change @ mean / 2, mean)
        change = np.where(is_short, 2 * change + change @ change, change)
    return identity + change, mean * span


def logarithm_of_two(matrices: Floats, log_determinant: Floats) -> Floats:
    """The logarithm of 2 x 2 matrices with no negative entry, given that of their determinant."""
    (a, b), (c, d) = np.moveaxis(matrices, (-2, -1), (0, 1))
    larger = (a + d) / 2 + np.sqrt(np.maximum(((a - d) / 2) ** 2 + b * c, 0.0))
    gap = log_determinant - 2 * np.log(larger)
    slope, larger = (own[..., None, None] for own in (1 / (larger * exprel(gap)), larger))
    return np.log(larger) * np.eye(2) + slope * (matrices - larger * np.eye(2))


def logarithm(matrices: Floats) -> tuple[Floats, Flags]:
    """The real principal logarithm of each matrix, and whether it has one (else the result is 0).

    Each result is put back through the exponential and must return its matrix.
    """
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
