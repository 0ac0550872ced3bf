"""A scenario in layers: first what it assumes for everyone, then for regions, then for subgroups.

Regions are fitted to their parent only under the assumptions that they share with it. Each further
layer is laid over that result (`reach.py`), so that no fit can undo it.
"""

from dataclasses import dataclass, field, replace
from itertools import product

import pandas as pd

from worklife.inputs.labels import NATION, WHOLE
from worklife.inputs.scenarios import BASE_SCENARIO, Assumptions, Trajectory
from worklife.methods.core.context import PLACE, StudyContext
from worklife.methods.projections.timeline import known_name

Place = tuple[str, str]
"""A region and a subgroup."""
EVERYONE: Place = (NATION, WHOLE)


def holding(study: StudyContext, place: Place) -> list[Place]:
    """The place and every place that holds it, the widest last."""
    return list(product(study.lineage(place[0]), dict.fromkeys([place[1], WHOLE])))


def places_of(rows: pd.DataFrame) -> list[Place]:
    return list(rows[PLACE].drop_duplicates().itertuples(index=False, name=None))


def is_in(rows: pd.DataFrame, places: list[Place]) -> pd.Series:
    return pd.Series(pd.MultiIndex.from_frame(rows[PLACE]).isin(places), rows.index, dtype=bool)


def of_scenario(study: StudyContext, rows: pd.DataFrame, scenario: str) -> pd.DataFrame:
    """A table's rows for a scenario, with the base rows of the places that lie outside them."""
    names = rows["scenario"].fillna(BASE_SCENARIO)
    stated = set(places_of(rows[names == scenario]))
    outside = [place for place in places_of(rows) if stated.isdisjoint(holding(study, place))]
    return rows[(names == scenario) | ((names == BASE_SCENARIO) & is_in(rows, outside))]


@dataclass(frozen=True)
class Layer:
    study: StudyContext
    """In every layer but the last, one whose notes nobody reads."""
    assumed: Assumptions
    scenario: str
    places: list[Place] = field(default_factory=list)
    """Those whose assumptions this layer adds; none in the first."""
    earlier: list[Place] = field(default_factory=list)
    later: list[Place] = field(default_factory=list)

    def rows_of(self, table: pd.DataFrame) -> pd.DataFrame:
        """The scenario's rows of a table, without those that it states for later layers."""
        is_stated = table["scenario"].fillna(BASE_SCENARIO) == self.scenario
        is_waiting = is_stated & is_in(table, self._waiting(table, self.later))
        return of_scenario(self.study, table[~is_waiting], self.scenario)

    def populations_of(self, table: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The scenario's rows so far: those that come with the nation's, and the others."""
        rows = table[(table["scenario"] == self.scenario) & (self.scenario != BASE_SCENARIO)]
        is_local = is_in(rows, self._waiting(table, self.earlier + self.places + self.later))
        is_waiting = is_in(rows, self._waiting(table, self.later))
        return rows[~is_local], rows[is_local & ~is_waiting]

    def _waiting(self, table: pd.DataFrame, places: list[Place]) -> list[Place]:
        """The places whose rows of the scenario belong to the layer of one of `places`."""
        widest, wanted = _widest(self.study, table, self.scenario), set(places)
        return [place for place in widest if widest[place] in wanted]

    def targets_of(self, targets: pd.DataFrame) -> pd.DataFrame:
        rows = of_scenario(self.study, targets, self.scenario)
        return rows[~is_in(rows, self.later)]


def _widest(study: StudyContext, table: pd.DataFrame, scenario: str) -> dict[Place, Place]:
    """For each place with rows of the scenario, the widest such place that holds it."""
    stated = (
        set() if scenario == BASE_SCENARIO else set(places_of(table[table["scenario"] == scenario]))
    )
    return {
        place: [wider for wider in holding(study, place) if wider in stated][-1] for place in stated
    }


def layers(
    study: StudyContext,
    assumed: Assumptions,
    scenario: str,
    subgroups: list[str],
    tables: list[pd.DataFrame],
    targets: pd.DataFrame | None = None,
) -> list[Layer]:
    """A place has assumptions of its own in study.yml, `targets`, or in a scenario's `tables`."""

    def place_of(trajectory: Trajectory) -> Place:
        """A name that is not known is left for the method to refuse."""
        region = known_name(trajectory.region or NATION, list(study.parents)) or NATION
        return region, known_name(trajectory.subgroup or WHOLE, subgroups) or WHOLE

    def depth(place: Place) -> tuple[bool, int]:
        return place[1] != WHOLE, study.region_levels[place[0]]

    assumptions = {
        name: trajectories
        for name, trajectories in assumed
        if isinstance(trajectories, list)
        and trajectories
        and isinstance(trajectories[0], Trajectory)
    }
    local = {
        place_of(trajectory) for trajectories in assumptions.values() for trajectory in trajectories
    }
    local.update(place for table in tables for place in _widest(study, table, scenario).values())
    if targets is not None:
        local.update(places_of(of_scenario(study, targets, scenario)))
    places = sorted(local - {EVERYONE})
    levels, ordered = sorted({depth(EVERYONE), *map(depth, places)}), []
    for level in levels:
        so_far = {
            name: [
                trajectory for trajectory in trajectories if depth(place_of(trajectory)) <= level
            ]
            for name, trajectories in assumptions.items()
        }
        ordered.append(
            Layer(
                study if level == levels[-1] else replace(study, notes=[]),
                assumed.model_copy(update=so_far),
                scenario,
                [place for place in places if depth(place) == level],
                [place for place in places if depth(place) < level],
                [place for place in places if depth(place) > level],
            )
        )
    return ordered
