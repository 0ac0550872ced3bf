"""Transition rates from counts: the study's estimator, and a rate for each move never seen."""

import numpy as np
import pandas as pd

from worklife.demography import empty_cells, estimators, markov
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.demography.estimators import GeneratorRates
from worklife.methods.catalogue import lent, parents_first
from worklife.methods.stacks import MOVE, Stack, describe, stack_by_status_set, unstack
from worklife.methods.study import AGES, KEYS, Rows, Step, StudyContext

OBSERVED = ["weighted", "person_years", "sample_years", "rate"]
REMEDIES = {
    "negative_rate": "rates were rescaled because the matrix logarithm gave a negative one",
    "no_logarithm": "rates are occurrence-exposure ones, as no rates give the proportions seen",
    "parent": "moves that nobody made take a rate from the wider population",
    "neighbouring_ages": "moves that nobody made take a rate from the nearest ages",
    "never_observed": "moves that nobody made at any age take half an event over all ages",
}
BORROWED = ("parent", "neighbouring_ages", "never_observed")


def estimated_rates(study: StudyContext, observed: pd.DataFrame) -> Rows:
    for statuses, cells in stack_by_status_set(study, observed, ["link_months"], OBSERVED, MOVE):
        years = cells.keys["link_months"].to_numpy(float)[:, None] / 12
        estimate = estimators.generator_rates(cells["weighted"], years)
        rates, remedies = _chosen(study, cells, estimate)
        is_possible = _possible_moves(cells)
        rates = np.where(is_possible, rates, 0.0)
        _fill(study, cells, is_possible & ~(rates > 0), rates, remedies)
        rows = unstack(
            cells.keys.assign(estimator=study.settings.estimator),
            cells.grid,
            dict.fromkeys(MOVE, statuses.statuses),
            events=cells["weighted"],
            person_years=cells["person_years"],
            sample_years=cells["sample_years"],
            rate=rates,
            remedy=remedies,
            occurrence_exposure_rate=cells["rate"],
            **_transition_perspective(estimate),
        )
        rows = rows[rows["from_status"] != rows["to_status"]]
        _report(study, statuses.name, rows)
        yield "rates", rows.assign(is_borrowed=rows["remedy"].isin(BORROWED))


def _chosen(
    study: StudyContext, cells: Stack, estimate: GeneratorRates
) -> tuple[Floats, np.ndarray]:
    remedies = np.full(cells["rate"].shape, None, dtype=object)
    if study.settings.estimator == "occurrence_exposure":
        return cells["rate"], remedies
    remedies[estimate.is_adjusted] = "negative_rate"
    remedies[estimate.has_no_logarithm] = "no_logarithm"
    return estimate.rates, remedies


def _transition_perspective(estimate: GeneratorRates) -> dict[str, Floats]:
    is_known = ~(estimate.has_no_logarithm | np.isnan(estimate.rates).any(axis=(-2, -1)))
    rates = np.where(is_known[..., None, None], estimate.rates, 0.0)
    quarterly = markov.exponential(markov.generator(rates) / 4)
    columns = {
        "generator_rate": rates,
        "quarterly_probability": quarterly,
        "single_move_rate": estimators.single_move_rates(quarterly, 1 / 4),
    }
    return {name: np.where(is_known[..., None, None], own, np.nan) for name, own in columns.items()}


def _possible_moves(cells: Stack) -> Flags:
    """In a survey every move is; in given counts, one that the table never has is ruled out."""
    is_move = ~np.eye(cells["rate"].shape[-1], dtype=bool)
    if cells.keys["source"].iloc[0] == "microdata":
        return is_move
    return is_move & (cells["weighted"].sum(axis=(0, 1)) > 0)


def _fill(
    study: StudyContext, cells: Stack, is_empty: Flags, rates: Floats, remedies: np.ndarray
) -> None:
    """Give each empty cell a rate in place, lenders before their borrowers."""
    years = cells["sample_years"]
    by_age = (np.moveaxis(cells[name], 1, -1) for name in ("weighted", "person_years"))
    neighbours = np.moveaxis(empty_cells.neighbours_rate(*by_age), -1, 1)
    half_event = np.broadcast_to(ratio(0.5, years.sum(axis=1, keepdims=True)), years.shape)
    for own, lenders in parents_first(study, cells.keys):
        donors = np.stack([lent(rates, lenders), neighbours[own], half_event[own]])
        first = (donors > 0).argmax(axis=0)
        donor = np.take_along_axis(donors, first[None], axis=0)[0]
        filled = empty_cells.rate_without_events(donor, years[own])
        rates[own] = np.where(is_empty[own], filled, rates[own])
        remedies[own] = np.where(is_empty[own], np.array(BORROWED, object)[first], remedies[own])


def _report(study: StudyContext, status_set: str, rows: pd.DataFrame) -> None:
    is_unknown = rows["rate"].isna()
    if is_unknown.any():
        study.tell(
            "warning",
            "thin_data",
            f"Nobody linked in {describe(rows[is_unknown].drop_duplicates(KEYS))} was ever "
            f"{rows['from_status'][is_unknown].iloc[0]}, so there is no multistate table for them.",
        )
    for remedy, count in rows["remedy"][~is_unknown].value_counts().items():
        study.tell(
            "note" if remedy in ("parent", "neighbouring_ages", "negative_rate") else "warning",
            "thin_data",
            f"{status_set}: in {count} of {len(rows)} cells of transition_rates, "
            f"{REMEDIES[remedy]} (remedy = '{remedy}').",
        )


ESTIMATED_RATES = Step(
    estimated_rates,
    {
        "rates": [
            *KEYS,
            *AGES,
            *("source", "link_months", "status_set", *MOVE, "estimator"),
            *("events", "person_years", "sample_years", "rate", "remedy", "is_borrowed"),
            *("occurrence_exposure_rate", "generator_rate"),
            *("quarterly_probability", "single_move_rate"),
        ]
    },
)
