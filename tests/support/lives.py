"""Individual lives, simulated one move at a time, with nothing from the library."""

from itertools import pairwise

import numpy as np
import pandas as pd


def simulate(bounds, rates, death_rates, is_active, first, seed, pension_age, force, pay):
    """A row for each person, who starts in status `first` at the first bound.

    `rates` are `(age, k, k)` and `death_rates` `(age, k)`; `pay` is by status.
    """
    random, people, k = np.random.default_rng(seed), len(first), len(is_active)
    status = np.array(first)
    years, late, value = np.zeros((3, people))
    spells, last_exit = is_active[status].astype(float), np.full(people, np.nan)
    active_at = {}
    for group, (start, end) in enumerate(pairwise(bounds)):
        active_at[f"active_at_{start}"] = np.append(is_active, False)[status]
        ways_out = np.column_stack([rates[group] * (1 - np.eye(k)), death_rates[group]]).cumsum(1)
        who = np.flatnonzero(status < k)
        age = np.full(len(who), float(start))
        while len(who):
            now = status[who]
            until = np.minimum(age + random.exponential(1 / ways_out[now, -1]), end)
            works = is_active[now]
            years[who] += works * (until - age)
            late[who] += works * np.maximum(until - np.maximum(age, pension_age), 0)
            worth = np.exp(-force * (np.array([age, until]) - bounds[0]))
            value[who] += pay[now] * (worth[0] - worth[1]) / force
            last_exit[who[works]] = until[works]
            who, age, now = (column[until < end] for column in (who, until, now))
            draws = random.random(len(who)) * ways_out[now, -1]
            status[who] = (ways_out[now] < draws[:, None]).sum(axis=1)
            spells[who] += ~is_active[now] & np.append(is_active, False)[status[who]]
            who, age = (column[status[who] < k] for column in (who, age))
    columns = {"years": years, "late": late, "value": value, "spells": spells, "exit": last_exit}
    return pd.DataFrame(columns | active_at)
