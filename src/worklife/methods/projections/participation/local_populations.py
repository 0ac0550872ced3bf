"""Future populations for areas that have none: from two censuses, or as shares of a wider one."""

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.inputs.labels import WHOLE
from worklife.messages import Message, listing
from worklife.methods.core.context import KEYS, SERIES, StudyContext
from worklife.methods.core.lookup import ScheduleLookup
from worklife.methods.core.schedules import Schedules, stack, unstack
from worklife.methods.projections.baseline import CannotProjectError, by_sex
from worklife.methods.projections.future_population import FuturePopulation
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.outputs import parameter_rows
from worklife.projection import cohort_ratios

WIDTH = 5
YOUNGEST_OPEN_GROUP = 50
# A small cohort changes more by chance than by mortality and migration. Between these sizes, its
# ratio gives way to a wider area's.
TOO_FEW, FEWEST_FOR_OWN_RATIO = 20, 30


def from_censuses(
    study: StudyContext, rows: pd.DataFrame, whose: str, horizon: int, life_tables: pd.DataFrame
) -> tuple[pd.DataFrame, list[pd.DataFrame]]:
    """The rows, continued to the horizon by cohort change ratios; and those ratios."""
    lasts = rows.groupby(SERIES)["year"].transform("max")
    parts, parameters = [rows.assign(is_extended=False)], []
    for last in sorted(set(lasts[lasts < horizon])):
        earlier = rows["year"][(lasts == last) & (rows["year"] < last)]
        earlier = earlier if len(earlier) else rows["year"][rows["year"] < last]
        span = 2 * WIDTH if len(earlier) and last - earlier.max() >= 2 * WIDTH else WIDTH
        censuses = _Censuses(study, rows, int(last), span)
        is_short = pd.MultiIndex.from_frame(censuses.keys).isin(
            pd.MultiIndex.from_frame(rows[lasts == last][SERIES])
        )
        changes, children = censuses.ratios(whose, is_short)
        people, years = [by_sex(censuses.later)], np.arange(last + span, horizon + span, span)
        for _ in years:
            people.append(cohort_ratios.advance(people[-1], by_sex(changes), by_sex(children)))
        counts = np.stack(people[1:], axis=-1).reshape(len(changes), len(censuses.grid), -1)
        continued = unstack(
            censuses.keys[is_short],
            censuses.grid,
            {"year": list(years)},
            population=counts[is_short],
        )
        parts.append(continued.astype(dict.fromkeys(SERIES, "str")).assign(is_extended=True))
        parameters += censuses.parameters(changes, life_tables)
        study.tell(
            "note",
            Message("projection.population_continued", last=last, first=last - span, whose=whose),
        )
    return pd.concat(parts, ignore_index=True), parameters


class _Censuses:
    """Every population at two dates. Arrays are `(series, age)`, women first."""

    def __init__(self, study: StudyContext, rows: pd.DataFrame, last: int, span: int) -> None:
        self.study, self.year, self.span = study, last - span, span
        given = FuturePopulation(study, rows, np.array([last - span, last]))
        grids = [schedules.grid for schedules in given.stacks]
        oldest = int(min(grid.starts[-1] for grid in grids)) // WIDTH * WIDTH
        has_both = (given.keys.groupby(SERIES[:2])["sex"].size() == 2).all()
        if (
            not has_both
            or oldest < YOUNGEST_OPEN_GROUP
            or any(grid.first > 0 or not grid.is_open for grid in grids)
        ):
            raise CannotProjectError(Message("projection.needs_censuses"))
        self.grid = AgeGrid([*range(0, oldest + 1, WIDTH), np.inf])
        keys = given.keys.sort_values(["sex", *SERIES[:2]])
        self.earlier, self.later = np.moveaxis(given.on_grid(self.grid).people[keys.index], 1, 0)
        self.keys = keys.reset_index(drop=True)

    def ratios(self, whose: str, is_wanted: np.ndarray) -> tuple[Floats, Floats]:
        """Of change and of children: the area's own or its parent's, and else a wider area's."""
        hierarchy, shift = Hierarchy(self.study, self.keys), self.span // WIDTH
        keys = hierarchy.keys.sort_values(["sex", *SERIES[:2]])
        earlier, later = (
            by_sex(hierarchy.with_sums(census)[keys.index]) for census in (self.earlier, self.later)
        )
        counted = np.concatenate(
            [
                cohort_ratios.change_ratios(earlier, later, shift),
                cohort_ratios.child_woman_ratios(later, shift),
            ],
            axis=-1,
        ).reshape(len(keys), -1)
        sizes = np.concatenate([earlier, later[..., :shift]], axis=-1).reshape(counted.shape)
        firmness = np.nan_to_num(
            np.interp(sizes, (TOO_FEW, FEWEST_FOR_OWN_RATIO), (0, 1)) + 0 * counted
        )
        position = {
            key: row for row, key in enumerate(keys[SERIES].itertuples(index=False, name=None))
        }
        ratios = np.full((len(self.keys), counted.shape[1]), np.nan)
        for row, (region, subgroup, sex) in enumerate(self.keys.itertuples(index=False)):
            line = [
                position[key]
                for place in self.study.lineage(region)
                if (key := (place, subgroup, sex)) in position
            ]
            order = line if whose == "own" else [*line[1:], line[0]]
            for values in counted[line[::-1]]:
                ratios[row] = np.where(np.isnan(ratios[row]), values, ratios[row])
            for values, weights in zip(counted[order[::-1]], firmness[order[::-1]], strict=True):
                ratios[row] = (1 - weights) * ratios[row] + weights * np.nan_to_num(values)
        if (is_missing := is_wanted & np.isnan(ratios[:, :-shift]).all(axis=-1)).any():
            raise CannotProjectError(
                Message(
                    "projection.needs_two_censuses", who=self.study.describe(self.keys[is_missing])
                )
            )
        if whose == "own" and (count := int((firmness < 1).sum())):
            self.study.tell(
                "note", Message("thin_data.small_cohorts", count=count, fewest=FEWEST_FOR_OWN_RATIO)
            )
        return np.nan_to_num(ratios[:, :-shift], nan=1.0), np.nan_to_num(ratios[:, -shift:])

    def parameters(self, changes: Floats, life_tables: pd.DataFrame) -> list[pd.DataFrame]:
        """The ratios, parted into survival and migration if there is a life table."""
        shift, groups = self.span // WIDTH, len(self.grid)
        rows = life_tables[life_tables["status"] == WHOLE]
        tables = ScheduleLookup(
            self.study,
            [
                schedules
                for schedules in stack(rows, KEYS, ["lx", "person_years"])
                if schedules.grid.first == 0
            ],
        )

        def read(schedules: Schedules) -> Floats:
            return schedules.life_table(self.grid).person_years

        lived = tables.gather(tables.find(self.keys.assign(year=self.year)), (groups,), read)
        survival = cohort_ratios.change_ratios(lived, lived, shift)
        values = {
            "cohort_ratio": changes,
            "survival_ratio": survival,
            "migration_ratio": ratio(changes, survival),
            "expected_survivors": self.earlier * survival,
        }
        return parameter_rows(self.keys, self.grid, **values)


def shared_out(
    study: StudyContext, rows: pd.DataFrame, shares: pd.DataFrame, year: int
) -> pd.DataFrame:
    """The rows, and each surveyed region without any as its base year's part of its parent."""
    counted = shares[
        (shares["status_set"] == "activity")
        & (shares["year"] == year)
        & (shares["preference"] == 1)
    ]
    counted = (
        counted.groupby([*SERIES, "age_start"], as_index=False)["population"]
        .sum(min_count=1)
        .dropna()
    )
    counted = counted.assign(parent=counted["region"].map(study.parents))
    for level in range(1, max(study.region_levels.values()) + 1):
        is_given_by_region = counted["parent"].isin(set(rows["region"].map(study.parents).dropna()))
        surveyed = counted[
            (counted["region"].map(study.region_levels) == level) & ~is_given_by_region
        ]
        siblings = surveyed.assign(population=surveyed["population"] + 1e-9).groupby(
            ["parent", *SERIES[1:], "age_start"]
        )["population"]
        surveyed = surveyed.assign(
            part=(surveyed["population"] + 1e-9) / siblings.transform("sum")
        ).drop(columns="population")
        wide = rows.rename(columns={"region": "parent"}).merge(
            surveyed[["parent", *SERIES]].drop_duplicates()
        )
        if len(wide):
            # Ages below the survey's take the part of its first group.
            surveyed = (
                surveyed.assign(age=surveyed["age_start"].astype(float))
                .drop(columns="age_start")
                .sort_values("age")
            )
            wide = wide.assign(
                age=np.maximum(wide["age_start"].astype(float), surveyed["age"].min())
            ).sort_values("age")
            by = dict.fromkeys(SERIES, "str")
            wide = pd.merge_asof(
                wide.astype(by), surveyed.drop(columns="parent").astype(by), on="age", by=SERIES
            )
            rows = pd.concat(
                [rows, wide.assign(population=wide["population"] * wide["part"])[rows.columns]],
                ignore_index=True,
            )
            regions = listing(map(study.named, sorted(set(wide["region"]))))
            study.tell(
                "warning", Message("projection.population_shared", regions=regions, year=year)
            )
    return rows
