"""From pooled pairs to rates, in the same way for the sample and for each of its replicates."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd

from worklife.demography import bootstrap, empty_cells, estimators
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.methods.core.context import StatusSet, StudyContext
from worklife.methods.core.lookup import NOT_FOUND, parents_first
from worklife.methods.core.schedules import MOVE, Schedules, stack_by_status_set
from worklife.methods.rates.smoothed_pairs import SmoothedPairs

MEASURES = {
    "none": ["weighted"],
    "reweight": ["reweighted"],
    "rake": ["reweighted", "first_stock", "later_stock"],
}
"""The columns of `pooled_moves` that each treatment of attrition needs."""
BORROWED = ("parent", "neighbouring_ages", "never_observed")
REMEDIES = (None, "smoothed", "negative_rate", "no_logarithm", *BORROWED)


def pooled_stacks(
    study: StudyContext, moves: pd.DataFrame
) -> Iterator[tuple[StatusSet, Schedules]]:
    values = ["persons", "weighted", *MEASURES["rake"]]
    return stack_by_status_set(study, moves, ["link_months"], values, MOVE)


class RateEstimator:
    """Arrays are `(schedule, age, k, k)`; those of replicates have one more axis before."""

    def __init__(self, study: StudyContext, cells: Schedules, attrition: str | None = None) -> None:
        self.study, self.cells = study, cells
        self.is_survey = cells.keys["source"].iloc[0] == "microdata"
        self.attrition = (attrition or study.settings.attrition) if self.is_survey else "none"
        self.years = cells.keys["link_months"].to_numpy(float)[:, None] / 12
        self.sample_years = estimators.person_years(cells["persons"], self.years)[..., None]
        self.rounds = parents_first(study, cells.keys)
        self.pairs, self.is_unraked = self._pairs(cells.values)
        self.smoothed = SmoothedPairs(study, cells, self.pairs) if study.settings.smooth else None
        self.rates, self.remedies = self._rates(
            self.smoothed.pairs if self.smoothed else self.pairs
        )
        """`remedies` are positions in REMEDIES."""
        is_unseen = (self.pairs == 0) & (self.rates > 0)
        self.is_filled = self.remedies >= REMEDIES.index("parent")
        self.is_borrowed = is_unseen if self.smoothed else self.is_filled

    def replicates(self, totals: Mapping[str, Floats], numbers: range) -> Floats:
        pairs = self._pairs(totals)[0]
        randoms = bootstrap.generators(self.study.settings.seed, numbers, purpose=1)
        if self.smoothed:
            pairs = self.smoothed.replicates(pairs, randoms)
        rates = self._rates(pairs)[0]
        # A move that nobody made is in no replicate either, and would seem certain.
        for replicate, random in zip(rates, randoms, strict=True):
            replicate[self.is_filled] = empty_cells.drawn_rates(replicate[self.is_filled], random)
        return rates

    def _pairs(self, totals: Mapping[str, Floats]) -> tuple[Floats, Flags]:
        """The pairs as attrition is treated, and the ages that could not be raked."""
        pairs, *margins = (totals[name] for name in MEASURES[self.attrition])
        if not margins:
            return pairs, np.zeros(pairs.shape[:-2], dtype=bool)
        raked, is_met = estimators.raked(pairs, *(margin.sum(axis=-1) for margin in margins))
        return raked, ~is_met

    def _rates(self, pairs: Floats) -> tuple[Floats, np.ndarray]:
        remedies = np.full(pairs.shape, bool(self.smoothed), dtype=np.int8)
        if self.study.settings.estimator == "occurrence_exposure":
            rates = estimators.occurrence_exposure(pairs, self.years)
        else:
            estimate = estimators.generator_rates(pairs, self.years)
            rates = estimate.rates
            remedies[estimate.is_adjusted] = REMEDIES.index("negative_rate")
            remedies[estimate.has_no_logarithm] = REMEDIES.index("no_logarithm")
        # In a survey every move is possible; in given counts, one never seen is ruled out.
        is_possible = ~np.eye(pairs.shape[-1], dtype=bool)
        is_possible &= self.is_survey | (self.pairs.sum(axis=(0, 1)) > 0)
        rates = np.where(is_possible, rates, 0.0)
        if self.smoothed:  # a curve through no data is no estimate
            is_unseen = self.sample_years.sum(axis=1, keepdims=True) == 0
            rates = np.where(is_unseen & is_possible, np.nan, rates)
        self._fill(pairs, is_possible & ~(rates > 0), rates, remedies)
        return rates, remedies

    def _fill(self, pairs: Floats, is_empty: Flags, rates: Floats, remedies: np.ndarray) -> None:
        """Give each empty cell a rate in place, lenders before their borrowers."""
        for rows, lenders in self.rounds:
            borrowers, years = np.s_[..., rows, :, :, :], self.sample_years[rows]
            donor = rates[..., lenders, :, :, :]
            donor[..., lenders == NOT_FOUND, :, :, :] = np.nan
            kind = np.zeros(donor.shape, dtype=np.int8)
            if not (donor > 0)[is_empty[borrowers]].all():
                lived = estimators.person_years(pairs[borrowers], self.years[rows])[..., None]
                by_age = (np.moveaxis(totals, -3, -1) for totals in (pairs[borrowers], lived))
                neighbours = np.moveaxis(empty_cells.neighbours_rate(*by_age), -1, -3)
                half_event = ratio(0.5, years.sum(axis=1, keepdims=True))
                for other in (np.where(years.any(axis=1)[:, None], neighbours, np.nan), half_event):
                    kind += ~(donor > 0)
                    donor = np.where(donor > 0, donor, other)
            filled = empty_cells.rate_without_events(donor, years)
            rates[borrowers] = np.where(is_empty[borrowers], filled, rates[borrowers])
            remedies[borrowers] = np.where(
                is_empty[borrowers], REMEDIES.index("parent") + kind, remedies[borrowers]
            )
