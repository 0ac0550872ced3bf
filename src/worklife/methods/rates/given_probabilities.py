"""The rates behind a study's `transition_probabilities`."""

import numpy as np
import pandas as pd

from worklife.demography import given_moves
from worklife.inputs.labels import DEAD
from worklife.messages import Message
from worklife.methods.core.context import KEYS, ResultParts, StudyContext
from worklife.methods.core.schedules import MOVE, stack, unstack

SOURCE = "transition_probabilities"
# Rates that miss a given probability by more than this are a warning.
LARGE_MISS = 0.01


def rates_of_probabilities(study: StudyContext, rows: pd.DataFrame) -> ResultParts:
    if rows.empty:
        return
    statuses = study.status_set(rows["status_set"].iloc[0]).statuses
    keys = [*KEYS, "source", "status_set", "link_months"]
    axes = {"from_status": statuses, "to_status": [*statuses, DEAD]}
    has_given_the_life_table = study.file_of("life_table") == study.file_of(SOURCE)
    for schedules in stack(rows.assign(source=SOURCE), keys, ["probability"], axes):
        given = given_moves.with_every_origin(schedules["probability"])
        months = schedules.keys["link_months"].to_numpy(float)[:, None]
        years = np.broadcast_to(months / 12, given.shape[:2])
        if has_given_the_life_table:
            rates = given_moves.rates_with_death(given, years)
        else:
            given = given_moves.among_survivors(given)
            rates = given_moves.rates_of_probabilities(given, years)
        miss = given_moves.largest_miss(given, rates, years)
        if (is_missed := miss > LARGE_MISS).any():
            schedule, group = np.unravel_index(miss.argmax(), miss.shape)
            message = Message(
                "tables.probabilities_missed",
                file=study.file_of(SOURCE),
                count=is_missed.sum(),
                miss=miss.max(),
                who=study.describe(schedules.keys.iloc[[schedule]]),
                ages=schedules.grid.label(int(group)),
            )
            study.tell_of(schedules.keys[is_missed.any(axis=-1)], "warning", message)
        yield (
            "rates",
            unstack(
                schedules.keys,
                schedules.grid,
                dict.fromkeys(MOVE, statuses),
                ~np.eye(len(statuses), dtype=bool),
                rate=rates[..., : len(statuses)],
                is_borrowed=False,
            ),
        )
