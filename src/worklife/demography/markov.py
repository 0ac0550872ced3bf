"""Between rates and probabilities, for stacks of k x k matrices."""

import numpy as np
from scipy import linalg

from worklife.demography.arrays import Flags, Floats

# Below this an eigenvalue says that the second interview is unrelated to the first.
SMALLEST_EIGENVALUE = 1e-9
LOGARITHM_TOLERANCE = 1e-9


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
    return linalg.expm(matrices)


def exponential_and_integral(intensities: Floats, years: Floats) -> tuple[Floats, Floats]:
    """exp(n M), and the integral of exp(t M) from 0 to n, for M `(..., k, k)` and n `(...)`.

    These are the probabilities (3.17) and the years lived by status (3.28). Both come from one
    exponential of the block matrix [[M, I], [0, 0]], so a singular M needs no special case.
    """
    k = intensities.shape[-1]
    block = np.zeros((*intensities.shape[:-2], 2 * k, 2 * k))
    block[..., :k, :k] = intensities
    block[..., :k, k:] = np.eye(k)
    result = exponential(block * np.asarray(years)[..., None, None])
    return result[..., :k, :k], result[..., :k, k:]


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
