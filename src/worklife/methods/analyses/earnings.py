"""The present value of earnings: who earns what at each age, and what the user must be told."""

import numpy as np
import pandas as pd

from worklife.demography import careers
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats
from worklife.demography.careers import Careers
from worklife.inputs.labels import WHOLE
from worklife.inputs.statuses import PARTS, is_active
from worklife.messages import InputError, Message, listing, suggestion, term
from worklife.methods.core.context import KEYS, StatusSet, StudyContext
from worklife.methods.core.lookup import ScheduleLookup, is_elsewhere
from worklife.methods.core.schedules import stack


class Earnings:
    def __init__(self, study: StudyContext, rows: pd.DataFrame) -> None:
        self.study, self.file = study, study.file_of("earnings")
        self.by_status = {
            status: ScheduleLookup(study, stack(of_status, [*KEYS, "source"], ["earnings"]))
            for status, of_status in rows.assign(source="earnings").groupby("status")
        }
        self.bounds = [*rows["age_start"].unique(), *(rows["age_end"].dropna().unique() + 1)]
        named = {status for statuses in study.status_sets.values() for status in statuses} | PARTS[
            "active"
        ]
        known = sorted(status for status in named if is_active(status, study.settings))
        if strays := sorted(set(self.by_status) - {WHOLE, *known}):
            hint = suggestion(strays[0], known)
            problem = Message("present_value.status_cannot_earn", status=strays[0], hint=hint)
            raise InputError(self.file, problem, column="status")

    def earners(self, statuses: StatusSet) -> dict[str, str]:
        """Each status that earns, with the status of the table's rows that it takes."""
        earns_as = {}
        for status in np.array(statuses.statuses)[statuses.is_active].tolist():
            wider = ["employed", "active"] if status in PARTS["employed"] else ["active"]
            given = [label for label in (status, *wider) if label in self.by_status]
            if given or status != "unemployed":
                earns_as[status] = given[0] if given else WHOLE
        return earns_as

    def present_value(self, lives: Careers, keys: pd.DataFrame, statuses: StatusSet) -> Floats:
        """`(table, age, start)`, in the table's money, or without one in years of earnings."""
        rates = self.study.settings.present_value
        force = float(np.log1p(rates.discount_rate) - np.log1p(rates.growth_rate))
        pieces = careers.split_at(lives.grid, self.bounds)
        earnings = np.zeros((len(keys), len(pieces), len(statuses.statuses)))
        for status, label in self.earners(statuses).items():
            by_age = self._of_status(keys, pieces, status, label) if self.by_status else 1.0
            earnings[..., statuses.statuses.index(status)] = by_age
        self._report_assumptions(statuses)
        if lives.grid.is_open and force < 0:
            self._report_open_group(lives, keys, force, earnings[:, -1].sum(axis=-1) != 0)
        return careers.present_value(lives, pieces, earnings, force)

    def _of_status(self, keys: pd.DataFrame, pieces: AgeGrid, status: str, label: str) -> Floats:
        lookup = self.by_status.get(label) or ScheduleLookup(self.study, [])
        positions = lookup.find(keys)
        earnings = lookup.at_ages(positions, "earnings", pieces, ())
        is_missing = np.isnan(earnings)
        if (has_none := is_missing.all(axis=-1)).any():
            who = self.study.describe(keys[has_none])
            self._warn(
                Message("present_value.no_earnings", file=self.file, status=term(status), who=who)
            )
        if (is_uncovered := is_missing[~has_none].sum(axis=0) > 0).any():
            ages = _ages(pieces, is_uncovered)
            self._warn(Message("present_value.ages_not_covered", file=self.file, ages=ages))
        if (is_borrowed := is_elsewhere(self.study, keys, lookup.keys_at(positions))).any():
            who = self.study.describe(keys[is_borrowed])
            self._warn(Message("present_value.earnings_borrowed", who=who))
        return earnings

    def _report_assumptions(self, statuses: StatusSet) -> None:
        rates = self.study.settings.present_value
        assumed = {
            "discount_rate": Message("present_value.discount", percent=100 * rates.discount_rate),
            "growth_rate": Message("present_value.growth", percent=100 * rates.growth_rate),
        }
        if unset := [assumed[name] for name in assumed if name not in rates.model_fields_set]:
            self.study.tell("note", Message("present_value.rates_assumed", rates=unset))
        if "active" in statuses.statuses:
            self.study.tell("note", Message("present_value.unemployed_earn"))

    def _report_open_group(
        self, lives: Careers, keys: pd.DataFrame, force: float, is_earned: np.ndarray
    ) -> None:
        group = lives.grid.label(len(lives.grid) - 1)
        is_endless = careers.has_no_limit(lives, force)
        if (is_endless & is_earned).any():
            who = self.study.describe(keys[is_endless & is_earned])
            self._warn(Message("present_value.no_limit", ages=group, who=who))
        if (~is_endless & is_earned).any():
            self._warn(Message("present_value.extreme_ages", ages=group))

    def _warn(self, message: Message) -> None:
        self.study.tell("warning", message)


def _ages(grid: AgeGrid, is_named: np.ndarray) -> Message:
    """The groups named, with those that adjoin as one."""
    edges = np.flatnonzero(np.diff(is_named, prepend=False, append=False))
    runs = np.array(grid.bounds)[edges].reshape(-1, 2)
    return listing(AgeGrid(run).label(0) for run in runs)
