"""What a method knows about the study that it runs for, and how it reports back."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from worklife.demography.arrays import Flags
from worklife.inputs.labels import NATION, WHOLE
from worklife.inputs.scenarios import Assumptions
from worklife.inputs.settings import Settings
from worklife.inputs.statuses import is_active
from worklife.messages import About, Level, Message, Note, listing, term
from worklife.registry.method import Family, Method

KEYS = ["region", "subgroup", "year", "sex"]
PLACE = ["region", "subgroup"]
SERIES = ["region", "subgroup", "sex"]
AGES = ["age_start", "age_end"]
_VARIANT_FIELDS = {"source": str, "status_set": str, "link_months": int, "mortality": str}

ResultParts = Iterator[tuple[str, pd.DataFrame]]
"""Parts of result tables, each with the name of its table."""


@dataclass(frozen=True)
class ModelSpec:
    """The work of one Python model. The YAML beside that model declares the columns it yields."""

    run: Callable[..., ResultParts]
    """`run(study, **inputs)`"""
    main_result: str
    """The name under which it yields the model's table. Any other name is a further result."""
    only_with: str | None = None
    """A table without which a study is passed over."""
    large: tuple[str, ...] = ()
    """Inputs that are fetched for one study at a time, without `study_id`."""


@dataclass(frozen=True)
class StatusSet:
    name: str
    statuses: tuple[str, ...]
    is_active: Flags


@dataclass(frozen=True)
class GivenTable:
    file: str
    open_keys: list[str]
    """The keys that the table leaves out, and so holds for every value of."""


@dataclass
class StudyContext:
    study_id: str
    settings: Settings
    parents: dict[str, str | None]
    region_levels: dict[str, int]
    region_types: dict[str, str]
    status_sets: dict[str, list[str]]
    tables: dict[str, GivenTable]
    years: list[int]
    """Those in which participation or moves were observed."""
    partial_years: list[int]
    """Those of which the survey has only some periods."""
    region_names: dict[str, str] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    subject: About = field(default_factory=About)
    """The results that the notes told through this context concern."""

    def status_set(self, name: str) -> StatusSet:
        statuses = tuple(self.status_sets[name])
        return StatusSet(
            name, statuses, np.array([is_active(status, self.settings) for status in statuses])
        )

    def lineage(self, region: str) -> list[str]:
        """The region, and each area above it."""
        above = self.parents.get(region)
        return [region, *self.lineage(above)] if above else [region]

    def scenarios_of(self, method: str) -> dict[str, Assumptions]:
        return self.settings.projection.scenarios_of(method)

    def file_of(self, *tables: str) -> str:
        """The file of the first of these tables that the study has, or else its settings."""
        files = (self.tables[name].file for name in tables if name in self.tables)
        return next(files, f"{self.study_id}/study.yml")

    def depth(self, keys: pd.DataFrame) -> pd.Series:
        """0 for everyone in the whole area. A region's subgroups come before the regions in it."""
        return 2 * keys["region"].map(self.region_levels) + (keys["subgroup"] != WHOLE)

    def named(self, region: str) -> str:
        """With its code, since names repeat and the tables are filtered by code."""
        name = self.region_names.get(region, region)
        return region if name == region else f"{name} ({region})"

    def region_term(self, region: str) -> Message | str:
        """As a value of a message. Only the name that Worklife gives the whole is translated."""
        named = self.named(region)
        return term(named) if named == NATION else named

    def describe(self, keys: pd.DataFrame) -> Message:
        """The first few schedules, as a message names them."""
        columns = [key for key in KEYS if key in keys]
        distinct = keys[columns].drop_duplicates().astype(object)
        return listing(map(self._words, distinct.to_dict("records")), most=3)

    def _words(self, keys: dict[str, Any]) -> Message:
        words = {key: value for key, value in keys.items() if pd.notna(value) and value != WHOLE}
        if region := words.get("region"):
            words["region"] = self.region_term(region)
        if "sex" in words:
            words["sex"] = term(words["sex"])
        return Message("phrase.words", words=words.values())

    def about(self, **fields: Any) -> "StudyContext":
        """The same study, whose notes concern only the results with these fields of `About`."""
        return replace(self, subject=replace(self.subject, **fields))

    def quiet(self) -> "StudyContext":
        """The same study, whose notes go nowhere: for work that another model has told of."""
        return replace(self, notes=[])

    def tell_of(self, keys: pd.DataFrame, level: Level, message: Message) -> None:
        """Tell a note that concerns only the variants of these schedules, such as one interval."""
        columns = [name for name in _VARIANT_FIELDS if name in keys]
        for variant in keys[columns].drop_duplicates().to_dict("records") or [{}]:
            stated = {
                name: _VARIANT_FIELDS[name](label)
                for name, label in variant.items()
                if pd.notna(label)
            }
            self.about(**stated).tell(level, message)

    def tell_of_methods(self, methods: Iterable[Method], level: Level, message: Message) -> None:
        """Tell a note that concerns only these working life tables and indirect rates."""
        for method in methods:
            if method.family is Family.INDIRECT_RATES:  # a source, of projections too
                self.about(result=None, source=method.name).tell(level, message)
            else:
                self.about(result="working_life", method=method.name).tell(level, message)

    def tell(self, level: Level, message: Message) -> None:
        if (note := Note(self.study_id, level, message, about=self.subject)) not in self.notes:
            self.notes.append(note)
