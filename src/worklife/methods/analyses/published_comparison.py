"""The figures of a study's reference table beside the results that they should equal."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from worklife.inputs.labels import NATION, WHOLE
from worklife.inputs.tables import formulas
from worklife.inputs.tables.reference import COLUMNS
from worklife.messages import InputError, Message, MessageError, listing, suggestion
from worklife.methods.core.context import ModelSpec, ResultParts, StudyContext
from worklife.registry.tables import SELECTORS

# Summed over if a cell does not name them; age only in projections. Other keys must leave one row.
SUMMED = (
    *("age", "status", "from_status", "cohort", "origin", "migration"),
    *("to_region", "to_subgroup", "to_sex", "to_age", "to_status"),
)
VARIANT = ("method", "source", "mortality", "link_months", "status_set", "scenario")
WITHOUT_ZEROS = ("projection_origins", "projection_matrix")
PRINTED = ("publication", "table_name", "column_name", "sex", "age", "published", "rounding")
DEEPEST_FORMULA = 8
NO_FIGURE = Message("reference.no_such_figure")

Cell = dict[str, Any]
"""A row of the reference table, without its blanks."""


def compare(
    study: StudyContext, cells: pd.DataFrame, columns: pd.DataFrame, **results: pd.DataFrame
) -> ResultParts:
    figures, rows = _Figures(columns, results), []
    for cell in _without_blanks(cells):
        filled = figures.definition(cell, cell.get("column_name")) | cell
        try:
            computed = figures.computed(cell, filled) / filled.get("unit", 1)
        except MessageError as error:
            file, row = study.file_of("reference"), cell["row_number"]
            raise InputError(file, error.message, row=row) from None
        tolerance = filled["tolerance" if "tolerance" in filled else "rounding"]
        kind = agreement(cell["published"], computed, filled["rounding"], tolerance)
        is_within = kind != "differs"
        cause = str(NO_FIGURE) if np.isnan(computed) else filled.get("note")
        name = (cell[key] for key in ("column_name", *SELECTORS) if key in cell)
        verdict = {
            "cell": " ".join(
                f"{label:g}" if isinstance(label, float) else str(label) for label in name
            ),
            "computed": computed,
            "tolerance": tolerance,
            "within_tolerance": is_within,
            "agreement": kind,
            "note": cell.get("note") if is_within else cause,
        }
        rows.append({name: filled.get(name) for name in PRINTED} | verdict)
    yield "comparison", pd.DataFrame(rows)


def agreement(published: float, computed: float, rounding: float, tolerance: float) -> str:
    """`rounding` is half the last printed digit. A zero is apart, since most follow by design."""
    difference = abs(computed - published) / (1 + 1e-9)
    if not difference <= tolerance:
        return "differs"
    if difference > rounding:
        return "within_tolerance"
    return "as_printed" if published else "zero"


def _without_blanks(rows: pd.DataFrame) -> list[Cell]:
    records = rows.astype(object).where(rows.notna(), None).to_dict("records")
    return [{name: entry for name, entry in row.items() if entry is not None} for row in records]


class _Figures:
    def __init__(self, columns: pd.DataFrame, results: dict[str, pd.DataFrame]) -> None:
        self.results = {name: _with_age(rows) for name, rows in results.items()}
        self.definitions = {
            (row["table_name"], row["column_name"]): row
            for row in _without_blanks(columns[COLUMNS])
        }
        self.finder, self.values = cache(self._finder), cache(self._values)

    def definition(self, cell: Cell, column: str | None) -> Cell:
        return self.definitions.get((cell.get("table_name"), column), {})

    def computed(self, cell: Cell, filled: Cell, depth: int = 0) -> float:
        if "formula" not in filled:
            return self._look_up({"region": NATION, "subgroup": WHOLE} | filled)

        def value_of(name: str) -> float:
            definition = self.definition(cell, name)
            if not definition or depth == DEEPEST_FORMULA:
                raise MessageError(Message("reference.unknown_name_in_formula", name=name))
            keys = {key: cell[key] for key in SELECTORS if key in cell}
            return self.computed(cell, definition | keys, depth + 1)

        return formulas.evaluate(filled["formula"], value_of)

    def _look_up(self, cell: Cell) -> float:
        result = cell.get("result", "")
        values = self.values(result, cell.get("value", ""))
        named = tuple(key for key in SELECTORS if key in cell and key in self.results[result])
        matching = values[self.finder(result, named)(tuple(cell[key] for key in named))]
        if result in WITHOUT_ZEROS and len(values):
            return float(matching.sum())
        return np.nan if np.isnan(matching).all() else float(np.nansum(matching))

    def _values(self, result: str, value: str) -> np.ndarray:
        if result not in self.results:
            hint = suggestion(result, self.results)
            raise MessageError(Message("reference.unknown_result", result=result, hint=hint))
        numbers = list(self.results[result].select_dtypes(["number", "bool", "boolean"]))
        if value not in numbers:
            hint = suggestion(value, numbers)
            raise MessageError(
                Message("reference.unknown_number", value=value, result=result, hint=hint)
            )
        return self.results[result][value].astype(float).to_numpy()

    def _finder(self, result: str, named: tuple[str, ...]) -> Callable[[tuple], np.ndarray]:
        """From the values of the `named` keys to the positions of the result's rows."""
        rows = self.results[result]
        if "is_default" in rows and not set(named) & set(VARIANT):
            rows = rows[rows["is_default"]]
        if "quarter" in rows and "quarter" not in named:
            rows = rows[rows["quarter"].isna()]
        groups = rows.groupby(list(named)).indices
        summed = SUMMED if result.startswith("projection") else SUMMED[1:]
        free = [key for key in SELECTORS if key in rows and key not in (*named, *summed)]
        codes = {key: pd.factorize(rows[key])[0] for key in free}

        def find(labels: tuple) -> np.ndarray:
            positions = groups.get(labels, [])
            if several := [key for key in free if len(set(codes[key][positions])) > 1]:
                raise MessageError(Message("reference.several_results", keys=listing(several)))
            return rows.index.to_numpy()[positions]

        return find


def _with_age(rows: pd.DataFrame) -> pd.DataFrame:
    rows = rows.rename(columns={"age_start": "age", "to_age_start": "to_age"}).reset_index(
        drop=True
    )
    return rows.assign(width=rows["age_end"] - rows["age"] + 1) if "age_end" in rows else rows


COMPARISON = ModelSpec(compare, "comparison", only_with="reference")
