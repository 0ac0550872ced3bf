"""The figures of a study's reference table beside the results that they should equal."""

import numpy as np
import pandas as pd

from worklife.inputs import formulas
from worklife.inputs.labels import NATION, WHOLE, LabelError
from worklife.inputs.reference import COLUMNS, SELECTORS
from worklife.messages import InputError, listing, suggestion
from worklife.methods.study import Rows, Step, StudyContext

# A status that a cell does not name is summed over. Any other key must leave a single row.
SUMMED = ("status", "from_status", "to_status")
VARIANT = ("method", "source", "mortality", "link_months", "status_set", "scenario")
DEEPEST_FORMULA = 8


def compare(
    study: StudyContext, cells: pd.DataFrame, columns: pd.DataFrame, **results: pd.DataFrame
) -> Rows:
    comparison = _Comparison(study, columns, results)
    for _, own in cells.groupby(
        ["table_name", "column_name", "result", "value", "formula"], dropna=False
    ):
        filled = comparison.filled(own, own["column_name"].iloc[0])
        try:
            computed = comparison.computed(own, filled)
        except LabelError as error:
            row = int(own["row_number"].min())
            raise InputError(study.file_of("reference"), error.problem, error.remedy, row) from None
        tolerance = filled["tolerance"].fillna(own["rounding"])
        is_within = (computed - own["published"]).abs() <= tolerance * (1 + 1e-9)
        cause = filled["note"].mask(computed.isna(), "The results have no such figure.")
        names = own[["column_name", *SELECTORS]].astype("string")
        yield (
            "comparison",
            filled.assign(
                cell=[" ".join(row.dropna()) for _, row in names.iterrows()],
                computed=computed,
                tolerance=tolerance,
                within_tolerance=is_within,
                note=own["note"].where(is_within, cause),
            ),
        )


class _Comparison:
    def __init__(
        self, study: StudyContext, columns: pd.DataFrame, results: dict[str, pd.DataFrame]
    ) -> None:
        self.study, self.results = study, results
        self.definitions = {
            (row["table_name"], row["column_name"]): row for _, row in columns.iterrows()
        }

    def filled(self, cells: pd.DataFrame, column: str) -> pd.DataFrame:
        """The cells, with their blanks taken from the definition of this column of their table."""
        definition = self.definitions.get((cells["table_name"].iloc[0], column))
        if definition is None:
            return cells
        return cells.assign(
            **{
                name: cells[name].where(cells[name].notna(), own)
                for name, own in definition[COLUMNS].dropna().items()
            }
        )

    def computed(self, cells: pd.DataFrame, filled: pd.DataFrame, depth: int = 0) -> pd.Series:
        formula = filled["formula"].iloc[0]
        if pd.isna(formula):
            return self._look_up(filled)

        def value_of(name: str) -> pd.Series:
            known = [
                column for table, column in self.definitions if table == cells["table_name"].iloc[0]
            ]
            if name not in known or depth == DEEPEST_FORMULA:
                problem = f"the formula's '{name}' is not in reference_columns, or leads back to it"
                raise LabelError(problem, "Define it for the same table_name.")
            keys = cells.assign(result=None, value=None, formula=None)
            return self.computed(keys, self.filled(keys, name), depth + 1)

        result = formulas.evaluate(formula, value_of, lambda number: pd.Series(number, cells.index))
        return result.where(np.isfinite(result))

    def _look_up(self, cells: pd.DataFrame) -> pd.Series:
        result, value = (str(cells[name].fillna("").iloc[0]) for name in ("result", "value"))
        if result not in self.results:
            raise LabelError(f"'{result}' is not a result", suggestion(result, self.results))
        rows = self.results[result].rename(columns={"age_start": "age"})
        if "age_end" in rows:
            rows = rows.assign(width=rows["age_end"] - rows["age"] + 1)
        numbers = list(rows.select_dtypes(["number", "bool", "boolean"]))
        if value not in numbers:
            raise LabelError(f"'{value}' is not a number of {result}", suggestion(value, numbers))
        cells = cells.assign(
            region=cells["region"].fillna(NATION), subgroup=cells["subgroup"].fillna(WHOLE)
        )
        keys = [key for key in SELECTORS if key in rows]
        computed = pd.Series(np.nan, cells.index)
        for _, own in cells.groupby([cells[key].isna() for key in keys]):
            computed[own.index] = _sum_for_each(own, rows, keys, value)
        return computed


def _sum_for_each(
    cells: pd.DataFrame, rows: pd.DataFrame, keys: list[str], value: str
) -> np.ndarray:
    named = [key for key in keys if cells[key].notna().all()]
    if "is_default" in rows and not set(named) & set(VARIANT):
        rows = rows[rows["is_default"]]
    if "quarter" in keys and "quarter" not in named:
        rows = rows[rows["quarter"].isna()]
    wanted = cells[named].astype(rows[named].dtypes.to_dict()).reset_index(names="cell")
    found = wanted.merge(rows).groupby("cell")
    free = [key for key in keys if key not in named and key not in SUMMED]
    if several := [key for key in free if (found[key].nunique(dropna=False) > 1).any()]:
        raise LabelError("the cell fits several results", f"Say which {listing(several)} it is.")
    return found[value].sum(min_count=1).astype(float).reindex(cells.index).to_numpy()


COMPARISON = Step(
    compare,
    {
        "comparison": [
            *("publication", "table_name", "column_name", "cell", "sex", "age"),
            *("published", "computed", "tolerance", "within_tolerance", "note"),
        ]
    },
    only_with="reference",
)
