"""What there is to say about a kind of input table. The kinds are listed in tables.py."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import Literal


@dataclass(frozen=True)
class Column:
    name: str
    description: str
    data_type: Literal["double", "varchar", "integer", "bigint"] = "double"
    """A `double` is read as a figure, with its units. Any other is a label."""
    counts_persons: bool = False
    """It may be given in thousands, and must add up to its totals."""


class Layout(Enum):
    """Each has its reader."""

    BY_AGE = auto()
    """Figures by age, and perhaps by region, subgroup, year and sex."""
    REGIONS = auto()
    PRINTED_FIGURES = auto()


class Trait(Enum):
    """What the readers may ask of a table by age."""

    GIVES_MORTALITY = auto()
    HOLDS_MOVES = auto()
    HOLDS_SHARES = auto()
    """Its rates are participation, so numbers up to 1 are proportions whatever the header says."""
    DIFFERS_BY_SEX = auto()
    """A table without sexes is taken for both, with a warning."""
    ENDS_WITH_WORKING_LIFE = auto()
    """It is cut at the age by which the study says that all have left work."""
    ADDS_OVER_STATUS = auto()
    """A row for a total of statuses is checked against its parts, and left out."""
    IS_PRORATED = auto()
    """Rows of unstated age or status are shared among the others."""
    HAS_NO_STATUS_SET = auto()
    """Its statuses need not cover everyone, nor each person once."""
    MAY_SKIP_AGES = auto()
    MAY_LACK_AGES = auto()
    """A table without ages holds for all ages together."""
    IS_FOR_PROJECTIONS = auto()
    """No working life table rests on it, so its warnings concern only projections."""


@dataclass(frozen=True)
class TableKind:
    name: str
    """That of its file in a study's folder."""
    description: str
    columns: tuple[Column, ...]
    """Of a table by age, those beside its keys and ages."""
    forms: tuple[tuple[str, ...], ...]
    """The sets of columns of which the table needs one."""
    rule: str = "table_rules:require_figures"
    """`module:name` within `worklife.inputs.tables`: it refuses the faults of a table by age."""
    traits: tuple[Trait, ...] = ()
    layout: Layout = Layout.BY_AGE

    @property
    def column_names(self) -> list[str]:
        return [column.name for column in self.columns]

    @property
    def figures(self) -> list[str]:
        return [column.name for column in self.columns if column.data_type == "double"]

    @property
    def only_figure(self) -> str:
        """What a column headed by a bare sex or year holds, if it can be only one thing."""
        figures = [[name for name in form if name in self.figures] for form in self.forms]
        single = [names[0] for names in figures if len(names) == 1]
        return single[0] if len(single) == 1 else ""


def label(name: str, description: str) -> Column:
    return Column(name, description, "varchar")


def persons(name: str, description: str) -> Column:
    return Column(name, description, counts_persons=True)
