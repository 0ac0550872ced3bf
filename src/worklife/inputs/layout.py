"""The column-mapping language, in which users and the built-in layouts describe a person file."""

import re
from collections.abc import Mapping
from string import Formatter
from typing import Annotated, Any, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from worklife.inputs.labels import KNOWN_STATUSES, NATION, UNKNOWN
from worklife.inputs.text import fold, plain_code
from worklife.messages import Message, MessageError, language

KEEP = "keep"
# What R writes in a blank cell.
BLANK_WORDS = ("NA", "NaN")


def _as_text(value: Any) -> Any:
    if value is None:
        return ""
    return str(value) if isinstance(value, int | float) else value


Text = Annotated[str, BeforeValidator(_as_text)]
Texts = Annotated[
    list[Text],
    BeforeValidator(lambda value: value if isinstance(value, list) else [value]),
]
Quarter = Annotated[str, Field(pattern=r"^[0-9]{4}Q[1-4]$")]


def as_message(wording: str) -> Message | None:
    """A built-in layout words its advice by a code of the catalogue. None for a user's text."""
    entry = language().entries.get(wording)
    is_code = entry and not any(field for _, field, _, _ in Formatter().parse(entry.text))
    return Message(wording) if is_code else None


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    def with_defaults(self, **defaults: Any) -> Self:
        """These values for the keys that are not stated, which stay unstated."""
        stated = self.model_fields_set
        unstated = {key: value for key, value in defaults.items() if key not in stated}
        section = self.model_copy(update=unstated)
        section.model_fields_set.difference_update(unstated)
        return section


def _matches(value: str, codes: list[str]) -> bool:
    """Whether a cell is among `codes`, where `3..7` stands for the whole numbers from 3 to 7."""
    code = plain_code(value)
    for listed in codes:
        span = re.fullmatch(r"(-?[0-9]+)\.\.(-?[0-9]+)", listed)
        if span and re.fullmatch(r"-?[0-9]{1,18}", code):
            if int(span[1]) <= int(code) <= int(span[2]):
                return True
        elif fold(code) == fold(plain_code(listed)):
            return True
    return False


class Rule(Section):
    when: dict[str, Texts] = Field(description="Column -> codes. All must hold.", min_length=1)
    then: Text


class Variable(Section):
    """How the cells of a row become one label: by `rules`, then `codes`, then `otherwise`."""

    column: str | None = None
    rules: list[Rule] = Field([], description="Tried in order, before `codes`.")
    codes: dict[Text, Texts] = Field({}, description="Label -> codes of `column`.")
    otherwise: Text | None = Field(None, description="Without it, an unlisted code is an error.")

    @model_validator(mode="before")
    @classmethod
    def _bare_column(cls, value: Any) -> Any:
        return {"column": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _reads_something(self) -> Self:
        if self.column is None and (self.codes or not self.rules):
            raise MessageError(Message("mapping.reads_nothing"))
        listed = [plain_code(code) for codes in self.codes.values() for code in set(codes)]
        if twice := [code for code in listed if listed.count(code) > 1]:
            raise MessageError(Message("mapping.code_twice", code=twice[0]))
        return self

    @property
    def columns(self) -> list[str]:
        named = [self.column] if self.column else []
        return list(dict.fromkeys([*named, *(name for rule in self.rules for name in rule.when)]))

    @property
    def labels(self) -> set[str]:
        otherwise = [] if self.otherwise is None else [self.otherwise]
        return {*(rule.then for rule in self.rules), *self.codes, *otherwise}

    def codes_of(self, column: str) -> list[str]:
        """Every code that it lists for a column."""
        by_column = [pair for rule in self.rules for pair in rule.when.items()]
        by_column += [(self.column or "", codes) for codes in self.codes.values()]
        return [code for name, codes in by_column if fold(name) == fold(column) for code in codes]

    def label(self, cells: Mapping[str, str]) -> str | None:
        """The label of a row's cells, or None if nothing lists them."""
        for rule in self.rules:
            if all(_matches(cells[name], codes) for name, codes in rule.when.items()):
                return rule.then
        for label, codes in self.codes.items():
            if self.column and _matches(cells[self.column], codes):
                return label
        return self.otherwise


class Region(Variable):
    names: dict[Text, str] = Field(
        {}, description="Code -> name. If given, no other code is valid."
    )
    not_disclosed: Texts = Field([], description="Codes of persons who count in `national` only.")

    @model_validator(mode="after")
    def _codes_are_clear(self) -> Self:
        if self.not_disclosed and self.column is None:
            raise MessageError(Message("mapping.undisclosed_without_column"))
        if "" in self.names:
            raise MessageError(Message("mapping.blank_with_name"))
        return self

    def label(self, cells: Mapping[str, str]) -> str | None:
        if self.column and _matches(cells[self.column], self.not_disclosed):
            return NATION
        return super().label(cells)


class Period(Section):
    """When a row was collected: `year` with `quarter` or `month`, or one `column` in a `format`."""

    year: int | str | None = Field(None, description="A column, or the year of all rows.")
    quarter: int | str | None = None
    month: int | str | None = None
    column: str | None = None
    format: str | None = Field(None, description="YYYY or YY, with Q or MM: `QYY`, `YYYY-MM`.")

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        is_split = self.year is not None and self.column is None and self.format is None
        is_joined = self.column and "YY" in (self.format or "") and self.year is None
        if not (is_split or is_joined) or (self.quarter is not None and self.month is not None):
            raise MessageError(Message("mapping.unclear_period"))
        return self

    @property
    def columns(self) -> list[str]:
        parts = (self.year, self.quarter, self.month, self.column)
        return [part for part in parts if isinstance(part, str)]

    @property
    def is_yearly(self) -> bool:
        return (
            self.quarter is None and self.month is None and not re.search("Q|MM", self.format or "")
        )


class Visit(Section):
    """A dwelling's visit number, for surveys that give a used key to a new dwelling."""

    column: str
    months_apart: int = Field(3, ge=1)
    last: int = Field(ge=1, description="The number of the last visit.")


class Design(Section):
    stratum: str | None = None
    cluster: str | None = None


class HouseholdRows(Section):
    """In a hierarchical file, a row for each household stands above those of its persons."""

    column: str
    code: Text = Field(description="What `column` has in a household's row.")
    key: str = Field(description="The column that a person shares with the household.")


class FixedWidth(Section):
    """Where the columns lie in text that has no header and no delimiter."""

    length: int = Field(ge=1, description="Of every line. It tells one release from another.")
    columns: dict[str, Annotated[Text, Field(pattern=r"^[0-9]{1,9}(\.\.[0-9]{1,9})?$")]] = Field(
        description="Column -> its characters, counted from 1: `5` or `6..7`.", min_length=1
    )
    decimals: dict[str, Annotated[int, Field(ge=1, le=99)]] = Field(
        {}, description="Column -> how many of its last digits are decimals, where it has no point."
    )

    @model_validator(mode="after")
    def _within_the_line(self) -> Self:
        for name in self.decimals:
            if name not in self.columns:
                raise MessageError(Message("mapping.decimals_without_column", column=name))
        for name in self.columns:
            first, last = self.span(name)
            if not 1 <= first <= last <= self.length:
                raise MessageError(
                    Message("mapping.column_beyond_line", column=name, length=self.length)
                )
        return self

    def span(self, name: str) -> tuple[int, int]:
        first, _, last = self.columns[name].partition("..")
        return int(first), int(last or first)


class Layout(Section):
    """What the columns and codes of a survey or census mean."""

    name: str = "column mapping"
    period: Period
    person_key: Texts = Field([], description="Columns that identify a person across interviews.")
    missing_keys: dict[str, Texts] = Field({}, description="Key column -> codes that mean none.")
    visit: Visit | None = None
    identifier_breaks: list[Quarter] = Field([], description="Quarters in which keys start anew.")
    weight: str | None = Field(None, description="Without it, every row counts as one person.")
    yearly_weights: Texts = Field([], description="Weights that add up over a year, not a quarter.")
    design: Design = Design()
    household_rows: HouseholdRows | None = None
    universe: Variable | None = Field(None, description="Labels: `keep`, or a reason to leave out.")
    sex: Variable
    age: Variable
    top_coded_age: int | None = Field(None, description="From it on, ages stand for groups.")
    region: Region | None = None
    status: Variable
    formality: Variable | None = Field(
        None, description="`formal` or `informal`, for the employed."
    )
    subgroups: dict[str, Variable] = Field({}, description="Variables that `by` may name.")
    aliases: dict[str, Texts] = Field({}, description="Column -> its names, the preferred first.")
    defaults: dict[str, Text] = Field({}, description="Column -> its value where absent or blank.")
    person_file: str = Field("survey.person_file", description="What messages call that file.")
    person_columns: Texts = Field([], description="Columns that only the person file has.")
    other_releases: dict[str, str] = Field(
        {}, description="Column -> what to tell a user whose file has it, and lacks one needed."
    )
    ignore_files: Texts = Field([], description="Patterns of paths that are not microdata.")
    recognised_by: Texts = Field([], description="Columns, one of which a survey's file must have.")
    fixed_width: list[FixedWidth] = Field([], description="Positions, for each length of line.")
    position_files: Texts = Field(
        [], description="Patterns of SAS input files that give positions."
    )
    files_are_parts: bool = Field(False, description="Several files make up one period and region.")
    warnings: dict[str, str] = Field({}, description="Status set -> what its users must know.")

    @model_validator(mode="after")
    def _labels_are_known(self) -> Self:
        allowed = {
            "sex": {"male", "female", UNKNOWN},
            "status": {*KNOWN_STATUSES, UNKNOWN},
            "formality": {"formal", "informal", UNKNOWN},
        }
        for name, labels in allowed.items():
            variable = getattr(self, name)
            if variable and (strange := variable.labels - labels):
                raise MessageError(
                    Message(
                        "mapping.unknown_label",
                        variable=name,
                        label=min(strange),
                        known=sorted(labels),
                    )
                )
        if self.universe and KEEP not in self.universe.labels:
            raise MessageError(Message("mapping.keeps_nobody"))
        return self

    @model_validator(mode="after")
    def _weight_fits_the_period(self) -> Self:
        if fold(self.weight or "") in map(fold, self.yearly_weights) and not self.period.is_yearly:
            raise MessageError(Message("mapping.yearly_weight", weight=self.weight))
        return self

    @property
    def title(self) -> Message | str:
        """What messages call it."""
        return self.name if "name" in self.model_fields_set else Message("survey.column_mapping")

    def blank_words(self, header: str) -> list[str]:
        """The words that mean a blank in a column. A word that may be a code there is not one."""
        variables = [self.universe, self.sex, self.age, self.status, self.formality, self.region]
        listed: set[str] = set()
        for variable in filter(None, [*variables, *self.subgroups.values()]):
            for column in variable.columns:
                if header in self.names_of(column):
                    listed.update(map(fold, variable.codes_of(column)))
                    listed.update([] if self.default_of(column) is None else [""])
        if self.region and self.region.column and header in self.names_of(self.region.column):
            if "" not in listed:  # any word may be a region's code, as in a table
                return []
            listed.update(map(fold, [*self.region.names, *self.region.not_disclosed]))
        return [word for word in BLANK_WORDS if fold(word) not in listed]

    def names_of(self, column: str) -> list[str]:
        """The folded names under which a file may have this column."""
        aliases = {fold(name): others for name, others in self.aliases.items()}
        return [fold(name) for name in aliases.get(fold(column), [column])]

    def missing_keys_of(self, column: str) -> list[str]:
        listed = {fold(name): codes for name, codes in self.missing_keys.items()}
        return ["", *map(plain_code, listed.get(fold(column), []))]

    def default_of(self, column: str) -> str | None:
        return {fold(name): value for name, value in self.defaults.items()}.get(fold(column))

    @property
    def core_columns(self) -> list[str]:
        """The columns that every study reads."""
        variables = (self.period, self.universe, self.sex, self.age, self.status)
        single = (self.weight, self.visit.column if self.visit else None)
        columns = [
            *self.person_key,
            *(name for variable in variables if variable for name in variable.columns),
            *(name for name in single if name),
        ]
        return list(dict.fromkeys(columns))
