"""The decomposition of each contrast, for every variant that both of its groups have."""

from functools import partial

import numpy as np
import pandas as pd

from worklife.demography import decomposition
from worklife.demography.arrays import Floats
from worklife.demography.multistate import AgeGroupTransitions
from worklife.messages import Message, suggestion
from worklife.methods.core.context import KEYS, ResultParts, StudyContext
from worklife.methods.core.schedules import unstack
from worklife.methods.life_tables.multistate import MultistateInputs
from worklife.registry.method import Method

VARIANT = [*KEYS, "source", "mortality", "link_months", "status_set"]
"""The keys of an analysis. They name no method, as only one has analyses."""
PARTS = [f"due_to_{cause}" for cause in ("first_shares", *decomposition.CAUSES)]
OTHER = [f"other_{key}" for key in KEYS]
# Bounds the memory, as a study may have many more contrasts than tables.
PAIRS_AT_ONCE = 500


class Decompositions:
    def __init__(self, study: StudyContext, method: Method, contrasts: pd.DataFrame) -> None:
        self.study, self.method = study, method
        self.contrasts = comparable(contrasts).assign(contrast=np.arange(len(contrasts)))
        self.done: set[int] = set()

    def rows(self, inputs: MultistateInputs, rates: Floats) -> ResultParts:
        """`rates` are from `open_rates`."""
        schedules = inputs.schedules
        tables = comparable(schedules.keys[[*KEYS, "link_months"]])
        tables["row"] = np.arange(len(tables))
        others = tables.set_axis([*OTHER, "link_months", "other_row"], axis=1)
        pairs = self.contrasts.merge(tables, on=KEYS).merge(others, on=[*OTHER, "link_months"])
        self.done |= set(pairs["contrast"])
        for start in range(0, len(pairs), PAIRS_AT_ONCE):
            part = pairs.iloc[start : start + PAIRS_AT_ONCE]
            one, other = part["row"].to_numpy(), part["other_row"].to_numpy()
            of_shares, of_causes = decomposition.decompose(
                (partial(self._intervals, inputs, one), partial(self._intervals, inputs, other)),
                (rates[one], rates[other]),
                (inputs.first[one], inputs.first[other]),
                inputs.statuses.is_active,
            )
            ages = np.arange(len(schedules.grid))
            values = [
                np.outer(of_shares, ages == 0),
                *(effect[:, ages] for effect in of_causes.values()),
            ]
            keys = (
                schedules.keys[VARIANT]
                .iloc[one]
                .assign(dimension=part["dimension"].to_numpy(), versus=part["versus"].to_numpy())
            )
            columns = dict(zip(PARTS, values, strict=True))
            yield "decompositions", unstack(keys, schedules.grid, {}, **columns)

    def _intervals(
        self, inputs: MultistateInputs, rows: np.ndarray, rates: Floats
    ) -> AgeGroupTransitions:
        return self.method.load()(self.study.quiet(), inputs.take(rows), rates)

    def report(self, variants: pd.DataFrame) -> None:
        """Say which pairs have no decomposition, and which of those asked for do not exist."""
        left = self.contrasts[~self.contrasts["contrast"].isin(self.done)]
        if self.done and len(left):
            message = Message(
                "compare.some_not_decomposed",
                count=len(left),
                total=len(self.contrasts),
                who=self.study.describe(left.astype({"year": "Int64"})),
            )
            self.study.tell("note", message)
        for pair in self.study.settings.compare:
            ((key, (one, other)),) = pair.model_dump(exclude_none=True).items()
            rows = self.contrasts.query("dimension == @key")
            rows = rows[(rows[key] == one) & (rows["versus"] == str(other))]
            known = [str(value) for value in sorted(variants[key].dropna().unique())]
            if absent := [str(value) for value in (one, other) if str(value) not in known]:
                message = Message(
                    "compare.no_such_table",
                    one=one,
                    other=other,
                    key=key,
                    absent=absent[0],
                    hint=suggestion(absent[0], known) if known else None,
                )
                self.study.tell("warning", message)
            elif rows.empty:
                message = Message("compare.not_alike", one=one, other=other, key=key)
                self.study.tell("warning", message)
            elif self.done.isdisjoint(rows["contrast"]):
                self.study.tell("note", Message("compare.not_decomposed", one=one, other=other))


def comparable(rows: pd.DataFrame) -> pd.DataFrame:
    """With years and months as floats, so that a missing one matches another in a merge."""
    numbers = [name for name in ("year", "other_year", "link_months") if name in rows]
    return rows.astype(dict.fromkeys(numbers, float))
