"""The migration of each step: net rates, net migrants, and routes between the places."""

import numpy as np
import pandas as pd

from worklife.demography.arrays import Floats, ratio
from worklife.inputs.labels import ACTIVITY, SEXES, WHOLE
from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError, Level, Message
from worklife.methods.core.context import KEYS, PLACE, SERIES, StudyContext
from worklife.methods.core.lookup import NOT_FOUND
from worklife.methods.core.schedules import Schedules, stack
from worklife.methods.projections.baseline import by_sex
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.population.baseline import PopulationBaseline, refuse_cells
from worklife.methods.projections.timeline import Timeline, TrajectoryReader
from worklife.projection import survivorship, vital
from worklife.projection.step import Routes

STATUSES = {"status": (WHOLE, *ACTIVITY)}


def _of_each_status(values: Floats) -> Floats:
    """A figure without a status holds for both."""
    values = np.nan_to_num(values)
    return values[..., :1] + values[..., 1:]


def _for_each_sex(rows: pd.DataFrame) -> pd.DataFrame:
    """A rate without a sex holds for each, and a count is shared equally."""
    shared = rows[rows["sex"] == "both"].assign(net_migrants=lambda both: both["net_migrants"] / 2)
    return pd.concat([rows[rows["sex"] != "both"], *(shared.assign(sex=sex) for sex in SEXES)])


class FutureMigration:
    def __init__(
        self, study: StudyContext, baseline: PopulationBaseline, rows: pd.DataFrame
    ) -> None:
        self.study, self.baseline, single = study, baseline, baseline.single
        self.trajectories = TrajectoryReader(study, baseline.keys, baseline.calendar)
        self.constant_routes: Routes | None = None
        if rows.empty:
            study.tell("note", Message("projection.closed_population"))
        rows = _for_each_sex(rows)
        self.net = Timeline.of(
            study,
            stack(rows.dropna(subset="net_rate"), KEYS, ["net_rate"], STATUSES),
            baseline.keys,
            (len(single), 2),
            lambda schedules: _of_each_status(schedules.at_ages("net_rate", single)),
        )
        self.counts = [
            self._counts(schedules)
            for schedules in stack(
                self._yearly_counts(rows.dropna(subset="net_migrants")), KEYS, ["net_migrants"]
            )
        ]
        self._read_routes(rows.dropna(subset=["rate", "probability"], how="all"))

    def _refuse(self, places: pd.DataFrame, is_unknown: np.ndarray, role: str) -> None:
        """`role` is `origin`, `destination` or `place`. Places without a region stand for all."""
        if not is_unknown.any():
            return
        place, file = places[is_unknown].iloc[0], self.study.file_of("migration")
        subgroup = place["subgroup"]
        if "region" not in place:
            raise InputError(
                file, Message("projection.migrants_subgroup_unknown", subgroup=subgroup)
            )
        raise InputError(
            file,
            Message(
                "projection.migrants_place_unknown",
                role=role,
                region=place["region"],
                subgroup=subgroup,
            ),
        )

    def _yearly_counts(self, rows: pd.DataFrame) -> pd.DataFrame:
        """Each period's count at both its ends, and that of a sum shared among its parts."""
        ends = rows.assign(year=rows["year"] + np.ceil(rows["years"]) - 1).dropna(subset="year")
        rows = pd.concat([rows, ends]).drop_duplicates([*KEYS, "age_start"])
        keys, sizes = self.baseline.keys, self.baseline.people.sum(axis=-1) + 1e-9
        counted = set(rows[SERIES].itertuples(index=False, name=None))
        sums = list(Hierarchy(self.study, keys).parts.items())[len(keys) :]
        for key, parts in ((key, parts) for key, parts in sums if key in counted):
            is_total = (rows[SERIES] == list(key)).all(axis=1)
            has_count = pd.MultiIndex.from_frame(keys.iloc[parts]).isin(
                pd.MultiIndex.from_frame(rows[SERIES])
            )
            shares = keys.iloc[parts].assign(share=sizes[parts] / sizes[parts].sum())
            shared = rows[is_total].drop(columns=SERIES).merge(shares[~has_count], how="cross")
            rows = pd.concat([rows[~is_total], shared.eval("net_migrants = net_migrants * share")])
            level: Level = "warning" if has_count.any() else "note"
            self.study.tell(level, Message("projection.migrants_shared", area=key[0]))
            rows = rows.drop(columns="share")
        return rows

    def _counts(self, schedules: Schedules) -> tuple[Schedules, Timeline]:
        known = pd.MultiIndex.from_frame(self.baseline.keys)
        series = known.get_indexer(pd.MultiIndex.from_frame(schedules.keys[SERIES]))
        self._refuse(schedules.keys, series == NOT_FOUND, "place")
        if schedules.grid.widths[:-1].max(initial=0) > 5 or schedules.grid.starts[-1] < 50:
            self.study.tell("note", Message("projection.migrants_by_standard_ages"))
        wanted = np.where(np.isin(np.arange(len(known)), series), np.arange(len(known)), NOT_FOUND)
        return schedules, Timeline(
            series, schedules.keys["year"], schedules["net_migrants"], wanted
        )

    def _read_routes(self, rows: pd.DataFrame) -> None:
        baseline, step = self.baseline, self.baseline.calendar.step
        if (rows["probability"].notna() & rows["years"].isna()).any():
            self.study.tell("note", Message("projection.migration_period", years=step))
        rows = rows.assign(years=rows["years"].fillna(step).where(rows["probability"].notna()))
        if rows["years"].nunique() > 1:
            raise InputError(
                self.study.file_of("migration"),
                Message("projection.migration_periods_differ"),
                column="years",
            )
        self.years = rows["years"].max() if rows["years"].notna().any() else step
        names = ["rate", "probability"]
        stacks = stack(rows, [*KEYS, "to_region", "to_subgroup"], names, STATUSES)
        values = [np.zeros((0, len(baseline.grid), 2, 2))]
        for schedules in stacks:
            rates, moving = (
                _of_each_status(schedules.at_ages(name, baseline.grid)) for name in names
            )
            values.append(np.stack([survivorship.between_groups(rates, 1)[:, 1:], moving], axis=-1))
        keys = pd.concat(
            [rows.iloc[:0], *(schedules.keys for schedules in stacks)], ignore_index=True
        )
        ends = self._ends(keys)
        route, pairs = (
            pd.MultiIndex.from_frame(ends[["origin", "destination"]]).factorize()
            if len(ends)
            else (np.zeros(0, int), [])
        )
        self.origins, self.destinations = np.array(list(pairs), dtype=int).reshape(-1, 2).T
        series = route + len(pairs) * (ends["sex"] == "male").to_numpy(bool)
        if (is_twice := ends.assign(series=series).duplicated(["series", "year"])).any():
            place = " ".join(baseline.places.iloc[ends["origin"][is_twice].iloc[0]])
            raise InputError(
                self.study.file_of("migration"), Message("projection.route_twice", place=place)
            )
        every = np.arange(2 * len(pairs))
        wanted = np.where(np.isin(every, series), every, NOT_FOUND)
        self.moving = Timeline(series, ends["year"], np.concatenate(values)[ends["row"]], wanted)

    def _ends(self, keys: pd.DataFrame) -> pd.DataFrame:
        """Each schedule with the places that it joins. A key left out stays as it is."""
        places = self.baseline.places.astype("str").reset_index(names="origin")
        given = self.study.tables.get("migration")
        on = [] if given and "region" in given.open_keys else ["region"]
        keys = keys[[*on, "subgroup", "year", "sex", "to_region", "to_subgroup"]]
        keys = keys.astype(dict.fromkeys([*on, "subgroup", "to_region", "to_subgroup"], "str"))
        keys = keys.rename(columns={"subgroup": "of"}).reset_index(names="row")
        ends = keys.merge(places, on=on) if on else keys.merge(places, how="cross")
        ends = ends[(ends["of"] == WHOLE) | (ends["of"] == ends["subgroup"])]
        origins = keys.assign(subgroup=keys["of"])
        self._refuse(origins, ~keys["row"].isin(ends["row"]).to_numpy(), "origin")
        to = pd.DataFrame(
            {key: ends[f"to_{key}"].replace("", None).fillna(ends[key]) for key in PLACE}
        )
        known = pd.MultiIndex.from_frame(places[PLACE])
        ends = ends.assign(destination=known.get_indexer(pd.MultiIndex.from_frame(to)))
        self._refuse(to, ends["destination"].to_numpy() == NOT_FOUND, "destination")
        lineage = {region: self.study.lineage(region)[1:] for region in places["region"]}
        pairs = zip(ends["region"], to["region"], strict=True)
        is_nested = np.array(
            [
                origin in lineage[destination] or destination in lineage[origin]
                for origin, destination in pairs
            ],
            dtype=bool,
        )
        if on and is_nested.any():
            raise InputError(
                self.study.file_of("migration"),
                Message("projection.route_nested", region=ends["region"][is_nested].iloc[0]),
            )
        return ends[(ends["origin"] != ends["destination"]) & ~is_nested]

    def net_rates(self, year: int, assumed: Assumptions) -> Floats:
        """`(series, single age, status)`"""
        factor = self.trajectories.during(assumed.migration_factor, year, self.baseline.single)
        return np.nan_to_num(self.net.during(self.baseline.calendar, year)) * factor[..., None]

    def net_migrants(self, year: int, assumed: Assumptions, people: Floats) -> Floats:
        """Those of the whole step, by cohort: half of each age group ends it in the next."""
        baseline = self.baseline
        at_ages, yearly = (
            people[:, baseline.group] * baseline.weights,
            np.zeros_like(baseline.weights),
        )
        for schedules, timeline in self.counts:
            years = range(year, year + baseline.calendar.step)
            counts = np.nan_to_num(np.mean([timeline.at(date) for date in years], axis=0))
            yearly += vital.spread_migrants(counts, schedules.grid, at_ages, baseline.single)
        yearly *= self.trajectories.during(assumed.migration_factor, year, baseline.single)
        halves = baseline.total(yearly) * baseline.calendar.step / 2
        cohorts = np.pad(halves, [(0, 0), (0, 1)]) + np.pad(halves, [(0, 0), (1, 0)])
        cohorts[:, -2] += cohorts[:, -1]
        cohorts[:, -1] = 0.0
        return cohorts

    def routes(self, year: int, assumed: Assumptions) -> Routes:
        if self.constant_routes:
            return self.constant_routes
        routes = self._routes(year, assumed)
        if not assumed.migration_factor and len(np.unique(self.moving.years)) < 2:
            self.constant_routes = routes
        return routes

    def _routes(self, year: int, assumed: Assumptions) -> Routes:
        baseline, step = self.baseline, self.baseline.calendar.step
        given = np.nan_to_num(self.moving.during(baseline.calendar, year))
        factor = by_sex(self.trajectories.during(assumed.migration_factor, year, baseline.grid))
        given = given.reshape(2, len(self.origins), *given.shape[1:])
        rates, moving = np.moveaxis(given * factor[:, self.origins, :, None, None], -1, 0)

        def out_of_each(values: Floats) -> Floats:
            return Routes(self.origins, self.destinations, values).leaving(len(baseline.places))

        def check(leaving: Floats) -> Floats:
            fault = Message("projection.migration_over_one", year=year)
            is_over = (leaving > 1 + 1e-9).reshape(len(baseline.keys), -1, 2)
            refuse_cells(self.study, baseline, is_over, ("migration",), fault)
            return np.minimum(leaving, 1.0)

        if moving.any():
            leaving = out_of_each(moving)
            moving = (
                moving
                * ratio(1 - (1 - check(leaving)) ** (step / self.years), leaving, 0.0)[
                    :, self.origins
                ]
            )
        if rates.any():
            moving = moving + vital.probabilities_of_routes(
                rates, out_of_each(rates)[:, self.origins], step
            )
            check(out_of_each(moving))
        return Routes(self.origins, self.destinations, moving)
