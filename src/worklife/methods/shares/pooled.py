"""`pool_years`: a table starts from the shares of the same years that give its rates."""

import numpy as np
import pandas as pd
from scipy import sparse

from worklife.demography.arrays import Floats, ratio
from worklife.methods.core.context import SERIES, StudyContext
from worklife.methods.core.schedules import Schedules, stack_by_status_set, unstack
from worklife.methods.shares.observed import status_shares

POOLED_SOURCES = ("microdata", "transition_counts")
VALUES = ["share", "population", "is_borrowed"]


class Pooling:
    """Adds to each schedule of shares those of the earlier years that it pools."""

    def __init__(self, study: StudyContext, shares: Schedules) -> None:
        self.shares = shares
        keys = shares.keys[SERIES].assign(
            year=shares.keys["year"].astype(float).fillna(0), row=np.arange(len(shares))
        )
        later = (keys.assign(year=keys["year"] + lag) for lag in range(study.settings.pool_years))
        pairs = keys.merge(pd.concat(later), on=[*SERIES, "year"])
        self.matrix = sparse.csr_array(
            (np.ones(len(pairs)), (pairs["row_x"], pairs["row_y"])), shape=(len(keys), len(keys))
        )

    def people(self) -> Floats:
        """`(schedule, age, status)`. Years without a population weigh the same."""
        shares = self.shares
        people = np.where(np.isnan(shares["population"]), shares["share"], shares["population"])
        people = people * (shares["is_borrowed"] == 0)
        return (self.matrix @ people.reshape(len(people), -1)).reshape(people.shape)

    def first_shares(self, stocks: Floats, otherwise: Floats) -> Floats:
        """Pooled shares `(replicate, schedule, status)`, from each year's stocks of that shape."""
        pooled = np.stack([self.matrix @ replicate for replicate in stocks])
        return ratio(pooled, pooled.sum(axis=-1, keepdims=True), otherwise)


def pooled_shares(study: StudyContext, shares: pd.DataFrame) -> pd.DataFrame:
    """The rows of `status_shares`, each over the `pool_years` years that end in its year."""
    if study.settings.pool_years == 1 or shares.empty:
        return shares
    stocks = []
    for statuses, schedules in stack_by_status_set(study, shares, ["preference"], VALUES):
        people, axis = Pooling(study, schedules).people(), {"status": statuses.statuses}
        stocks.append(
            unstack(schedules.keys, schedules.grid, axis, stock=people, population=people)
        )
    quiet = study.quiet()  # the unpooled shares have told of their empty cells
    return _as_text(
        pd.concat(rows for _, rows in status_shares(quiet, _as_text(pd.concat(stocks))))
    )


def _as_text(rows: pd.DataFrame) -> pd.DataFrame:
    return rows.astype(dict.fromkeys(rows.select_dtypes("category"), str))
