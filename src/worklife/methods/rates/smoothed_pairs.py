"""`smooth: true`: linked pairs as smooth curves by age, each group shrunk toward its parent."""

import numpy as np

from worklife.demography import smoothing
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.methods.core.context import PLACE, StudyContext
from worklife.methods.core.lookup import NOT_FOUND, parents_first
from worklife.methods.core.schedules import Schedules


class SmoothedPairs:
    """The status at the first interview, and each status's destinations, are smoothed apart."""

    def __init__(self, study: StudyContext, cells: Schedules, pairs: Floats) -> None:
        basis = smoothing.spline_basis(_mean_ages(cells.grid))
        # Weighted pairs weigh as much as the interviews behind them.
        interviews, people = (counts.sum(axis=(-2, -1)) for counts in (cells["persons"], pairs))
        self.scale = ratio(interviews, people, 0.0)[..., None, None]
        events, trials = self._splits(pairs)
        dates = cells.keys.groupby(["year", "link_months"], dropna=False).ngroup().to_numpy()
        families = dates[:, None] * events.shape[1] + np.arange(events.shape[1])
        places = cells.keys.groupby([*PLACE, "year", "link_months"], dropna=False).ngroup()
        groups = np.broadcast_to(places.to_numpy()[:, None], families.shape)

        logits, self.fits = np.zeros(events.shape), []
        for rows, lenders in parents_first(study, cells.keys):
            for is_free in np.unique(lenders == NOT_FOUND):
                is_part = (lenders == NOT_FOUND) == is_free
                fitted, parents = rows[is_part], None if is_free else lenders[is_part]
                offset = _curves(_offset(logits, fitted, parents))
                observed = _curves(events[fitted]), _curves(trials[fitted])
                kin = families[fitted].ravel(), groups[fitted].ravel()
                fit = smoothing.fit_curves(basis, *observed, None if is_free else offset, *kin)
                logits[fitted] = fit.logits(offset).reshape(logits[fitted].shape)
                self.fits.append((fitted, parents, fit))
        self.pairs = self._pairs(logits)
        """`(schedule, age, k, k)`, summing to 1 at each age."""

    def replicates(self, pairs: Floats, randoms: list[np.random.Generator]) -> Floats:
        """The same for `(replicate, schedule, age, k, k)`, with a generator for each replicate."""
        events, trials = self._splits(pairs)
        logits = np.zeros(events.shape)
        for fitted, parents, fit in self.fits:
            noise = np.stack([random.standard_normal(fit.coefficients.shape) for random in randoms])
            offset = _offset(logits, fitted, parents)
            moved = fit.replicate_logits(
                _curves(events[:, fitted]), _curves(trials[:, fitted]), _curves(offset), noise
            )
            logits[:, fitted] = moved.reshape(offset.shape)
        return self._pairs(logits)

    def _splits(self, pairs: Floats) -> tuple[Floats, Floats]:
        """Events and trials `(..., schedule, curve, age)`."""
        counts = pairs * self.scale
        rows = np.concatenate([counts, counts.sum(axis=-1)[..., None, :]], axis=-2)
        events, trials = (
            np.swapaxes(split.reshape(*split.shape[:-2], -1), -1, -2)
            for split in smoothing.as_splits(rows)
        )
        return events, trials

    def _pairs(self, logits: Floats) -> Floats:
        by_age, statuses = np.swapaxes(logits, -1, -2), round(np.sqrt(logits.shape[-2] + 1))
        rows = smoothing.from_splits(by_age.reshape(*by_age.shape[:-1], statuses + 1, statuses - 1))
        return rows[..., -1, :, None] * rows[..., :-1, :]


def _mean_ages(grid: AgeGrid) -> Floats:
    """Those in an open group are about a quarter of the way to 100: 74 at 65+, and 89 at 85+."""
    within_open = np.maximum((100 - grid.starts) / 4, 1.0)
    return grid.starts + np.where(np.isinf(grid.ends), within_open, grid.closed_widths / 2)


def _offset(logits: Floats, fitted: np.ndarray, parents: np.ndarray | None) -> Floats:
    return 0 * logits[..., fitted, :, :] if parents is None else logits[..., parents, :, :]


def _curves(values: Floats) -> Floats:
    """`(..., schedule, curve, age)` with one axis for the curves of all schedules."""
    return values.reshape(*values.shape[:-3], -1, values.shape[-1])
