"""The rows of `transition_rates` that are estimated from counts or from probabilities."""

import numpy as np
import pandas as pd

from worklife.demography import estimators, markov
from worklife.demography.arrays import Floats
from worklife.demography.estimators import GeneratorRates
from worklife.methods.core.context import AGES, KEYS, ModelSpec, ResultParts, StudyContext
from worklife.methods.core.schedules import MOVE, unstack
from worklife.methods.rates.estimator import BORROWED, REMEDIES, RateEstimator, pooled_stacks
from worklife.methods.rates.given_probabilities import rates_of_probabilities
from worklife.methods.rates.thin_samples import report_given_counts, too_thin

EXPLANATIONS = {
    "smoothed": "rates lie on a smooth curve by age, drawn toward that of the wider population",
    "negative_rate": "rates were rescaled because the matrix logarithm gave a negative one",
    "no_logarithm": "rates are occurrence-exposure ones, as no rates give the proportions seen",
    "parent": "moves that nobody made take a rate from the wider population",
    "neighbouring_ages": "moves that nobody made take a rate from the nearest ages",
    "never_observed": "moves that nobody made at any age take half an event over all ages",
}
# Above this share of borrowed cells, smoothing is suggested.
THIN = 0.1
# A sample with empty cells also has cells of fewer than this; weighted counts seldom do.
FEW_PERSONS = 5


def estimated_rates(
    study: StudyContext, moves: pd.DataFrame, probabilities: pd.DataFrame
) -> ResultParts:
    yield from rates_of_probabilities(study, probabilities)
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
        _report(study, statuses.name, rows[~rows["is_too_thin"]])
        _report_missing_sample(study, estimate)
        if not estimate.is_survey and statuses.name == "activity" and not is_thin.all():
            report_given_counts(study, statuses, cells.take(~is_thin))
        if estimate.is_unraked.any():
            text = f"{estimate.is_unraked.sum()} of {estimate.is_unraked.size} age groups"
            study.tell(
                "warning",
                "attrition",
                f"{statuses.name}: {text} are only reweighted. No raking of their moves, some of "
                "which nobody made, gives both stocks.",
            )
        yield "rates", rows


def _report_missing_sample(study: StudyContext, estimate: RateEstimator) -> None:
    """Only borrowed and smoothed rates depend on the sample's size."""
    counts = estimate.cells["weighted"]
    if estimate.is_survey or (estimate.cells["persons"] != counts).any():
        return
    seems_weighted = (counts % 1 > 0).any() or not ((counts > 0) & (counts < FEW_PERSONS)).any()
    if seems_weighted and (estimate.smoothed or estimate.is_borrowed.any()):
        study.tell(
            "warning",
            "thin_data",
            "transition_counts seems to be weighted, but is taken as the size of the sample. "
            "A move that nobody made then gets too low a rate, and `smooth` smooths too little. "
            "Add the unweighted counts as a column sample_size.",
        )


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


def _report(study: StudyContext, status_set: str, rows: pd.DataFrame) -> None:
    is_unknown = rows["rate"].isna()
    if is_unknown.any():
        study.tell(
            "warning",
            "thin_data",
            f"Nobody linked in {study.describe(rows[is_unknown].drop_duplicates(KEYS))} was ever "
            f"{rows['from_status'][is_unknown].iloc[0]}, so there is no multistate table for them.",
        )
    for remedy, count in rows["remedy"][~is_unknown].value_counts().items():
        study.tell(
            "warning" if remedy in ("no_logarithm", "never_observed") else "note",
            "thin_data",
            f"{status_set}: in {count} of {len(rows)} cells of transition_rates, "
            f"{EXPLANATIONS[remedy]} (remedy = '{remedy}').",
        )
    if rows["remedy"].isin(BORROWED).mean() > THIN and not study.settings.smooth:
        study.tell("note", "thin_data", "Many cells are thin. `smooth: true` would steady them.")


ESTIMATED_RATES = ModelSpec(
    estimated_rates,
    {
        "rates": [
            *KEYS,
            *AGES,
            *("source", "link_months", "status_set", *MOVE, "estimator", "attrition"),
            *("events", "person_years", "sample_years", "rate", "remedy", "is_borrowed"),
            *("occurrence_exposure_rate", "generator_rate"),
            *("quarterly_probability", "single_move_rate", "is_too_thin"),
        ]
    },
)
