"""The kinds of rule that the review has, and how each finds the figures that break it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np
import pandas as pd

from worklife.demography.arrays import Floats
from worklife.messages import Message, listing, spans

Subject = Literal["mortality", "fertility", "population", "participation", "results"]
Range = tuple[float, float]
SERIES = ["source", "method", "scenario", "status", "region", "subgroup", "sex"]
# Stands for zero under a logarithm.
NEXT_TO_NONE = 1e-9


def _limits_of(figures: pd.DataFrame, whole: Range, parts: Range | None) -> Floats:
    """`(2, figure)`: the pair that holds for each. NaN, which nothing exceeds, if none does."""
    pairs = np.array([parts or (np.nan, np.nan), whole], dtype=float)
    return pairs[figures["is_whole"].to_numpy(int)].T


@dataclass(frozen=True, kw_only=True)
class Rule:
    """`breaches` takes the rows of `measure` in the model reviewed_figures, with `is_whole`.

    It returns those to blame, each with the fields of its warning and how far out it is (`excess`).
    One that shares the blame with another year has that as `other_year`.
    """

    measure: str
    subject: Subject
    code: str
    """Of its warning. The entry may use who, series, when, age, ages and others; that of a `Level`
    also figure, low and high, and that of a `Change` path."""
    names_ages: bool = False
    """Whether a case is one age group, so that the list of the others names theirs."""
    shown: Callable[[float], Message | str] = str
    is_ratio: bool = False
    """Whether distances are logarithms of ratios, and not differences."""
    chance: float = 0.0
    """Over the root of `sample_size`, this widens the range by three standard errors."""
    rests_on: tuple[Subject, ...] = ()
    """For a result, the inputs whose warning would already explain it."""

    def breaches(self, figures: pd.DataFrame) -> pd.DataFrame:
        raise NotImplementedError

    def _scaled(self, values: Floats | pd.Series) -> Floats:
        return np.log(np.maximum(values, NEXT_TO_NONE)) if self.is_ratio else np.asarray(values)

    def _margin(self, size: pd.Series) -> Floats:
        return np.nan_to_num(self.chance / np.sqrt(np.maximum(size.to_numpy(), NEXT_TO_NONE)))


@dataclass(frozen=True, kw_only=True)
class Level(Rule):
    """A figure must lie in a range: one for the whole population, and one for its parts."""

    whole: Range
    parts: Range | None = None

    def limits(self, figures: pd.DataFrame) -> Floats:
        """`(low or high, figure)`"""
        return _limits_of(figures, self.whole, self.parts)

    def breaches(self, figures: pd.DataFrame) -> pd.DataFrame:
        (low, high), figure = self.limits(figures), self._scaled(figures["figure"])
        excess = np.maximum(self._scaled(low) - figure, figure - self._scaled(high))
        breaches = figures.assign(low=low, high=high, excess=excess)
        breaches = breaches[excess > self._margin(figures["sample_size"])]
        return breaches.assign(
            **{column: breaches[column].map(self.shown) for column in ("figure", "low", "high")}
        )


@dataclass(frozen=True, kw_only=True)
class LevelByAge(Level):
    """The range is read between the ages given. A table is blamed at its oldest age outside it."""

    by_age: Mapping[int, Range]
    whole: Range = (np.nan, np.nan)

    def limits(self, figures: pd.DataFrame) -> Floats:
        ages, ranges = figures["age_start"].to_numpy(float), np.array([*self.by_age.values()])
        return np.stack([np.interp(ages, [*self.by_age], ends) for ends in ranges.T])

    def breaches(self, figures: pd.DataFrame) -> pd.DataFrame:
        breaches = super().breaches(figures).sort_values("age_start")
        return breaches.drop_duplicates([*SERIES, "year"], keep="last")


@dataclass(frozen=True, kw_only=True)
class Change(Rule):
    """From one date to the next, a figure may move by so much at once and so much more a year."""

    whole: tuple[float, float]
    parts: tuple[float, float] | None = None
    from_first: bool = False
    """Whether each date is set against the first, so that a steady drift adds up."""

    def breaches(self, figures: pd.DataFrame) -> pd.DataFrame:
        rows = figures.dropna(subset="date").sort_values("date", kind="stable")
        series = rows.groupby(SERIES, dropna=False)[
            ["figure", "year", "date", "when", "sample_size"]
        ]
        before = series.transform("first") if self.from_first else series.shift()
        after = series.shift(-1)
        at_once, yearly = _limits_of(rows, self.whole, self.parts)

        def move(start: pd.DataFrame, end: pd.DataFrame) -> tuple[Floats, Floats]:
            """The change, and how far it passes the limit."""
            change = self._scaled(end["figure"]) - self._scaled(start["figure"])
            # A count that vanishes is judged by what it was, and a share by its smaller sample.
            size = (np.fmax if self.is_ratio else np.fmin)(start["sample_size"], end["sample_size"])
            limit = at_once + yearly * (end["date"] - start["date"]).to_numpy()
            return change, np.abs(change) - limit - self._margin(size / 2)

        (coming, excess), (going, next_excess) = move(before, rows), move(rows, after)
        if self.from_first:
            is_odd, is_blamed = np.zeros(len(rows), dtype=bool), excess > 0
        else:  # the date between a jump and its return is the odd one, and not the date after
            is_back = (coming * going < 0) & (np.abs(coming + going) < np.abs(coming) / 2)
            is_odd = is_back & (np.fmax(excess, next_excess) > 0)
            follows = rows.assign(is_odd=is_odd).groupby(SERIES, dropna=False)["is_odd"]
            is_blamed = is_odd | ((excess > 0) & ~follows.shift(fill_value=False).to_numpy(bool))

        if not is_blamed.any():
            return rows[:0]

        def step(dated_rows: pd.DataFrame) -> list[Message]:
            dated = dated_rows.loc[is_blamed, ["figure", "when"]].to_numpy()
            return [
                Message("plausibility.dated", figure=self.shown(figure), when=when)
                for figure, when in dated
            ]

        steps = zip(step(before), step(rows), step(after), is_odd[is_blamed], strict=True)
        breaches = rows[
            is_blamed
        ].assign(
            figure=None,  # the path gives it, unless it is confidential
            # Of the two ends of a single jump, either may be the wrong one.
            when=rows["when"].where(is_odd, before["when"] + "/" + rows["when"]),
            other_year=before["year"].where(~is_odd),
            path=[listing(dates[: 2 + has_return]) for *dates, has_return in steps],
            excess=np.fmax(excess, np.where(is_odd, next_excess, np.nan))[is_blamed],
        )
        return breaches.drop_duplicates(SERIES) if self.from_first else breaches


@dataclass(frozen=True, kw_only=True)
class Gap(Rule):
    """A series may not lack a year that at least half of those of its level have."""

    def breaches(self, figures: pd.DataFrame) -> pd.DataFrame:
        breaches = []
        rows = figures.dropna(subset="year").drop_duplicates([*SERIES, "year"])
        alike = ["source", "scenario", "subgroup", "region_level"]
        for _, level in rows.groupby(alike, dropna=False):
            series = level.groupby(SERIES, dropna=False)
            counts = level["year"].value_counts()
            usual = set(counts.index[counts >= series.ngroups / 2])
            has_usual = level["year"].isin(usual).groupby(series.ngroup()).transform("sum")
            for _, dated in level[has_usual < len(usual)].groupby(SERIES, dropna=False):
                # A survey may take in a region late, but a population is summed in every year.
                first = 0 if dated["source"].iloc[0] == "population" else dated["year"].min()
                if lacking := [year for year in usual - set(dated["year"]) if year > first]:
                    fields = {"when": spans(lacking), "year": min(lacking), "excess": len(lacking)}
                    breaches.append(dated[:1].assign(figure=None, **fields))
        return pd.concat(breaches) if breaches else figures[:0]
