"""The rows of `transition_rates` that are estimated from counts or from probabilities."""

import numpy as np
import pandas as pd

from worklife.demography import estimators, markov
from worklife.demography.arrays import Floats
from worklife.demography.estimators import GeneratorRates
from worklife.messages import Level, Message, term
from worklife.methods.core.context import ModelSpec, ResultParts, StudyContext
from worklife.methods.core.schedules import MOVE, unstack
from worklife.methods.rates.estimator import BORROWED, REMEDIES, RateEstimator, pooled_stacks
from worklife.methods.rates.given_probabilities import rates_of_probabilities
from worklife.methods.rates.thin_samples import report_given_counts, too_thin, warn_of_lost_tables

REMEDY_NOTES: dict[str, tuple[Level, str]] = {
    "smoothed": ("note", "thin_data.smoothed"),
    "negative_rate": ("note", "thin_data.negative_rate"),
    "no_logarithm": ("warning", "thin_data.no_logarithm"),
    "parent": ("note", "thin_data.parent"),
    "neighbouring_ages": ("note", "thin_data.neighbouring_ages"),
    "never_observed": ("warning", "thin_data.never_observed"),
}
# Above this share of borrowed cells, smoothing is suggested.
THIN = 0.1
# A sample with empty cells also has cells of fewer than this; weighted counts seldom do.
FEW_PERSONS = 5


def estimated_rates(
    study: StudyContext, moves: pd.DataFrame, probabilities: pd.DataFrame
) -> ResultParts:
    yield from rates_of_probabilities(study, probabilities)
    usable, lost = [], []
    for statuses, cells in pooled_stacks(study, moves):
        estimate = RateEstimator(study, cells)
        pairs, years = estimate.pairs, estimate.years
        is_thin = too_thin(study, statuses, cells)
        rows = unstack(
            cells.keys.assign(estimator=study.settings.estimator, attrition=estimate.attrition),
            cells.grid,
            dict.fromkeys(MOVE, statuses.statuses),
            ~np.eye(len(statuses.statuses), dtype=bool),
            events=pairs,
            person_years=estimators.person_years(pairs, years)[..., None],
            sample_years=estimate.sample_years,
            rate=estimate.rates,
            remedy=np.array(REMEDIES, object)[estimate.remedies],
            is_borrowed=estimate.is_borrowed,
            is_too_thin=is_thin[:, None, None, None],
            occurrence_exposure_rate=estimators.occurrence_exposure(pairs, years),
            **_transition_perspective(estimators.generator_rates(pairs, years)),
        )
        is_unknown = np.isnan(estimate.rates).any(axis=(1, 2, 3))
        usable.append(cells.keys[~is_thin & ~is_unknown])
        kept = rows[~rows["is_too_thin"]]
        if len(unknown := kept[kept["rate"].isna()]):
            status = term(unknown["from_status"].iloc[0])
            message = Message("thin_data.status_unseen", who=study.describe(unknown), status=status)
            lost.append((cells.keys[~is_thin & is_unknown], message))
        _report_remedies(study, statuses.name, kept)
        _report_missing_sample(study, estimate)
        if not estimate.is_survey and statuses.name == "activity" and not is_thin.all():
            report_given_counts(study, statuses, cells.take(~is_thin))
        if estimate.is_unraked.any():
            message = Message(
                "attrition.only_reweighted",
                status_set=statuses.name,
                count=estimate.is_unraked.sum(),
                total=estimate.is_unraked.size,
            )
            study.tell_of(cells.keys[estimate.is_unraked.any(axis=-1)], "warning", message)
        yield "rates", rows
    for keys, message in lost:
        warn_of_lost_tables(study, keys, pd.concat(usable), message)


def _report_missing_sample(study: StudyContext, estimate: RateEstimator) -> None:
    """Only borrowed and smoothed rates depend on the sample's size."""
    counts = estimate.cells["weighted"]
    if estimate.is_survey or (estimate.cells["persons"] != counts).any():
        return
    seems_weighted = (counts % 1 > 0).any() or not ((counts > 0) & (counts < FEW_PERSONS)).any()
    if seems_weighted and (estimate.smoothed or estimate.is_borrowed.any()):
        study.tell_of(estimate.cells.keys, "warning", Message("thin_data.counts_seem_weighted"))


def _transition_perspective(estimate: GeneratorRates) -> dict[str, Floats]:
    is_known = ~(estimate.has_no_logarithm | np.isnan(estimate.rates).any(axis=(-2, -1)))
    rates = np.where(is_known[..., None, None], estimate.rates, 0.0)
    quarterly = markov.exponential(markov.generator(rates) / 4)
    columns = {
        "generator_rate": rates,
        "quarterly_probability": quarterly,
        "single_move_rate": estimators.single_move_rates(quarterly, 1 / 4),
    }
    return {
        name: np.where(is_known[..., None, None], column, np.nan)
        for name, column in columns.items()
    }


def _report_remedies(study: StudyContext, status_set: str, rows: pd.DataFrame) -> None:
    for remedy, cells in rows[rows["rate"].notna()].groupby("remedy"):
        level, code = REMEDY_NOTES[remedy]
        message = Message(code, status_set=status_set, count=len(cells), total=len(rows))
        study.tell_of(cells, level, message)
    if rows["remedy"].isin(BORROWED).mean() > THIN and not study.settings.smooth:
        study.tell_of(rows, "note", Message("thin_data.smoothing_would_help"))


ESTIMATED_RATES = ModelSpec(estimated_rates, "rates")
