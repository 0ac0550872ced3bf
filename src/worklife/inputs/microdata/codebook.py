"""What each code of a person file means in one study, by the study's layout."""

import re
from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass

from worklife.inputs import labels
from worklife.inputs.labels import NATION, UNKNOWN, LabelError
from worklife.inputs.layout import Layout, Period, Variable
from worklife.inputs.study import Study
from worklife.inputs.text import plain_code
from worklife.messages import InputError, Message, listing, raise_any, suggestion

SUBGROUP = "subgroup"
_PERIOD_PARTS = {
    "YYYY": "(?P<year>[0-9]{4})",
    "YY": "(?P<year>[0-9]{2})",
    "MM": "(?P<month>[0-9]{1,2})",
    "Q": "(?P<quarter>[0-9])",
}
# Two-digit years from here on are in the twentieth century.
CENTURY_PIVOT = 60


@dataclass(frozen=True)
class When:
    year: int
    quarter: int | None
    month: int
    """The first month of the period, from 1."""
    months: int
    """The period's length."""

    @property
    def period(self) -> int:
        """Months since the start of year 0, so that periods can be subtracted."""
        return self.year * 12 + self.month - 1

    def __str__(self) -> str:
        suffix = {1: f"-{self.month:02}", 3: f"Q{self.quarter}", 12: ""}[self.months]
        return f"{self.year}{suffix}"


def quarter_named(name: str) -> When:
    year, quarter = map(int, name.split("Q"))
    return When(year, quarter, 3 * quarter - 2, 3)


def read_period(period: Period, cells: Mapping[str, str]) -> When:
    if period.column and period.format:
        parts = _split_period(cells[period.column], period.format)
    else:
        given = {"year": period.year, "quarter": period.quarter, "month": period.month}
        parts = {
            part: cells[source] if isinstance(source, str) else str(source)
            for part, source in given.items()
            if source is not None
        }
    year = labels.year(parts["year"])
    if "month" in parts:
        month = labels.whole_number(parts["month"], 1, 12)
        return When(year, (month + 2) // 3, month, 1)
    if "quarter" in parts:
        return quarter_named(f"{year}Q{labels.whole_number(parts['quarter'], 1, 4)}")
    return When(year, None, 1, 12)


def _split_period(text: str, form: str) -> dict[str, str]:
    # Of two Qs, as in YYYYQQ for 2024Q1, the first is the letter itself.
    pattern = re.sub("YYYY|YY|MM|Q(?!Q)", lambda part: _PERIOD_PARTS[part[0]], re.escape(form))
    match = re.fullmatch(pattern, text) or re.fullmatch(pattern, plain_code(text))
    if not match:
        raise LabelError(Message("survey.not_a_period", given=text, form=form))
    parts = match.groupdict()
    if len(parts["year"]) == 2:
        parts["year"] = ("19" if int(parts["year"]) >= CENTURY_PIVOT else "20") + parts["year"]
    return parts


class Codebook:
    """The variables that a study reads, and the label of each code."""

    def __init__(self, study: Study, layout: Layout) -> None:
        self.study, self.layout = study, layout
        self.met: tuple[dict[str, str | None], set[tuple[str, str]]] = ({}, set())
        """Each region with its name, and each code of subgroups with a subgroup of it."""
        by, sets = study.settings.by, study.settings.status_sets
        self._check_settings()
        if (top := layout.top_coded_age) is not None and study.settings.age_groups[-1] > top:
            study.tell("warning", Message("survey.top_coded_ages", age=top))
        if study.settings.attrition != "none" and layout.region and "region" not in by:
            study.tell("note", Message("attrition.adds_region"))
            by = [*by, "region"]
        wanted = {
            "universe": layout.universe,
            "sex": layout.sex,
            "age": layout.age,
            "status": layout.status,
            "region": layout.region if "region" in by else None,
            "formality": layout.formality if "formality" in sets else None,
        }
        self.variables = {name: variable for name, variable in wanted.items() if variable}
        self.subgroups = {name: layout.subgroups[name] for name in by if name != "region"}

    def for_study(self, study: Study) -> "Codebook":
        """The same variables, with nothing met yet and regions resolved in that study."""
        other = copy(self)
        other.study, other.met = study, ({}, set())
        return other

    @property
    def is_census(self) -> bool:
        return self.layout.period.is_yearly and not self.layout.person_key

    @property
    def is_resampled(self) -> bool:
        replicates = self.study.settings.replicates
        return not self.is_census if replicates is None else replicates > 0

    def _check_settings(self) -> None:
        file, settings, layout = (
            f"{self.study.study_id}/study.yml",
            self.study.settings,
            self.layout,
        )
        offered = [*(["region"] if layout.region else []), *layout.subgroups]
        faults = []
        for name in settings.by:
            if name not in offered:
                advice = suggestion(name, offered) if offered else Message("survey.map_it")
                fault = Message("survey.breakdown_not_mapped", name=name, advice=advice)
                faults.append(InputError(file, fault))
        statuses = layout.status.labels
        for name in settings.status_sets:
            lacks_formality = "employed" in statuses and not layout.formality
            if (name != "activity" and "active" in statuses) or (
                name == "formality" and lacks_formality
            ):
                faults.append(
                    InputError(
                        file,
                        Message(
                            "survey.statuses_not_mapped",
                            status_set=name,
                            statuses=listing(labels.STATUS_SETS[name]),
                        ),
                    )
                )
        raise_any(file, faults)

    @property
    def columns(self) -> list[str]:
        """Every column that the study cannot do without."""
        variables = [*self.variables.values(), *self.subgroups.values()]
        extra = (column for variable in variables for column in variable.columns)
        return list(dict.fromkeys([*self.layout.core_columns, *extra]))

    def label(self, name: str, variable: Variable, cells: Mapping[str, str]) -> str:
        """The label of a row's cells. A blank is unknown, except in the universe and the region."""
        listed = variable.label(cells)
        cell = cells[variable.column] if variable.column else None
        if name == "region":
            return self._region(listed or (None if variable.codes else cell), cells)
        is_blank = (
            not cell if variable.column else not any(cells[column] for column in variable.columns)
        )
        if listed == UNKNOWN or (listed is None and is_blank and name != "universe"):
            return UNKNOWN
        if name == "age" and (age := listed or cell):
            try:
                return str(labels.exact_age(age))
            except LabelError:
                raise self._unlisted(name, cells) from None
        if listed is None and cell and not variable.labels:
            return self._written_label(name, cell, cells)
        if listed is None:
            raise self._unlisted(name, cells)
        return listed

    def _written_label(self, name: str, text: str, cells: Mapping[str, str]) -> str:
        """A column that is mapped without codes must already hold labels."""
        if name == "sex":
            try:
                return labels.sex(text)
            except LabelError:
                raise self._unlisted(name, cells) from None
        if name == SUBGROUP:
            return plain_code(text)
        sets = self.study.settings.status_sets
        allowed = {"formal", "informal"} if name == "formality" else set(labels.KNOWN_STATUSES)
        if sets != ["activity"]:
            allowed.discard("active")
        if "formality" in sets and not self.layout.formality:
            allowed.discard("employed")
        if labels.status(text) not in {*allowed, UNKNOWN}:
            raise self._unlisted(name, cells)
        return labels.status(text)

    def _region(self, code: str | None, cells: Mapping[str, str]) -> str:
        named = self.layout.region.names if self.layout.region else {}
        if code and named and code != NATION:
            code = {plain_code(known): known for known in named}.get(plain_code(code))
        try:
            if code is None:
                raise self._unlisted("region", cells)
            region = self.study.regions.resolve(code, named.get(code))
        except LabelError as error:
            fault = Message("regions.blank_code") if code == "" else error.message
            raise LabelError(Message("survey.region_may_be_undisclosed", fault=fault)) from None
        self.met[0][region] = named.get(code)
        return region

    def _unlisted(self, name: str, cells: Mapping[str, str]) -> LabelError:
        quoted = [
            f"'{value}'" if len(cells) == 1 else f"{column} '{value}'"
            for column, value in cells.items()
        ]
        return LabelError(
            Message(
                "survey.unlisted_code",
                cells=[
                    *quoted[:1],
                    *(Message("survey.with_cell", cell=cell) for cell in quoted[1:]),
                ],
                variable=name,
                layout=self.layout.title,
                is_null="null" in map(str.lower, cells.values()),
            )
        )
