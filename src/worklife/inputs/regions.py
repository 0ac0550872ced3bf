"""The regions of a study, and the one spelling of each code."""

from dataclasses import dataclass, field, replace
from functools import cache

import pandas as pd

from worklife.inputs.labels import NATION, LabelError
from worklife.inputs.tables.reader import name_columns
from worklife.inputs.tables.sheets import Sheet
from worklife.inputs.tables.table import InputTable
from worklife.inputs.text import fold, plain_code
from worklife.messages import Message
from worklife.registry.tables import TABLE_KINDS

COLUMNS = [*TABLE_KINDS["regions"].column_names, "region_level"]
_WHOLE_COUNTRY = (
    *(NATION, "nacional", "total", "total_nacional", "total_pais", "total_del_pais"),
    *("republica_mexicana", "estados_unidos_mexicanos"),
)


@cache
def _plain(code: str) -> str:
    return fold(plain_code(code))


@dataclass(frozen=True)
class Region:
    region: str
    name: str | None = None
    parent: str | None = NATION
    type: str | None = None


@dataclass
class Regions:
    """A tree under `national`. Without a regions table it grows by each code that it meets."""

    by_code: dict[str, Region] = field(
        default_factory=lambda: {NATION: Region(NATION, parent=None)}
    )
    is_listed: bool = False

    def find(self, code: str) -> str | None:
        """The region's own spelling: `09` finds `9`, unless another region would match too."""
        if code in self.by_code:
            return code
        if fold(code) in _WHOLE_COUNTRY:
            return NATION
        plain = _plain(code)
        alike = [known for known in self.by_code if _plain(known) == plain]
        return alike[0] if len(alike) == 1 else None

    def resolve(self, code: str, name: str | None = None) -> str:
        if not code:
            raise LabelError(Message("regions.blank_in_table"))
        known = self.find(code)
        if known is None and self.is_listed:
            raise LabelError(Message("regions.not_listed", region=code))
        if known is None or (name and not self.is_listed):
            known = known or code
            self.by_code[known] = replace(self.by_code.get(known, Region(known)), name=name)
        return known

    def adopt(self, code: str, name: str, parent: str) -> None:
        """A region as a download describes it. A study's own table of regions overrules that."""
        if not self.is_listed and (known := self.find(code) or code) != NATION:
            self.by_code[known] = Region(known, name or None, self.find(parent) or NATION)

    def level(self, code: str) -> int | None:
        """Steps from the nation, or None if the parents go round in a circle."""
        for level in range(len(self.by_code)):
            parent = self.by_code[code].parent
            if parent is None:
                return level
            code = parent
        return None

    def frame(self) -> pd.DataFrame:
        rows = [
            {**vars(known), "region_level": self.level(code)}
            for code, known in self.by_code.items()
        ]
        return pd.DataFrame(rows, columns=COLUMNS)


def read_regions(sheet: Sheet, file: str) -> tuple[InputTable, Regions]:
    table = InputTable("regions", file, sheet.cells)
    name_columns(table, COLUMNS[:-1], table.kind.forms)
    rows = table.rows.reindex(columns=COLUMNS[:-1], fill_value="")
    codes = rows["region"].map(lambda code: NATION if fold(code) in _WHOLE_COUNTRY else code)
    regions = Regions(is_listed=True)
    regions.by_code.update({code: Region(code) for code in codes if code != NATION})
    parents = rows["parent"].map(lambda parent: regions.find(parent or NATION))
    with table.gathering():
        table.refuse(codes == "", "region", Message("regions.blank_code"))
        table.refuse(codes.duplicated(), "region", Message("regions.listed_twice"))
        table.refuse(parents.isna(), "parent", Message("regions.unknown_parent"))
    for code, name, parent, kind in zip(codes, rows["name"], parents, rows["type"], strict=True):
        above = None if code == NATION else parent
        regions.by_code[code] = Region(code, name or None, above, kind or None)
    table.refuse(codes.map(regions.level).isna(), "parent", Message("regions.circle_of_parents"))
    return table, regions
