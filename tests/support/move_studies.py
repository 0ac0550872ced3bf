"""Synthetic studies of given moves: with deaths among them, as probabilities, and too few."""

import numpy as np
import pandas as pd
from scipy.integrate import solve_ivp
from scipy.linalg import expm
from support.small_studies import LIFE_TABLE, MOVES, PARTICIPATION, counts, population

STATUSES, AGES = ["work", "home", "retired"], np.arange(50, 80)
AT_WORK = "active_statuses: [work]"
RATES = np.array(
    [[[0, 0.1, 0.02 * (age - 49)], [0.3, 0, 0.1], [0.05, 0.02, 0]] for age in AGES], dtype=float
)
DEATH_RATES = np.exp(0.08 * (AGES[:, None] - 50)) * [0.003, 0.006, 0.012]


def probabilities(death_rates):
    """`(age, 4, 4)` over a year, with death last."""
    rates = np.zeros((len(AGES), 4, 4))
    rates[:, :3, :3], rates[:, :3, 3] = RATES, death_rates
    return expm(rates - rates.sum(axis=-1, keepdims=True) * np.eye(4))


def as_rows(matrices):
    names = [*STATUSES, "Deceased"]
    return pd.DataFrame(
        [(AGES[age], names[i], names[j], cell) for (age, i, j), cell in np.ndenumerate(matrices)],
        columns=["age", "from_status", "to_status", "probability"],
    )


def given(rows, **tables):
    return {"settings": AT_WORK, "transition_probabilities": rows, **tables}


PROBABILITIES = probabilities(DEATH_RATES)
CERTAIN = """age,from_status,to_status,probability
50,work,work,0.8
50,work,retired,0.2
50,home,work,0.5
50,home,home,0.5
51,work,retired,1
51,home,retired,1
51,retired,retired,0.9
51,retired,dead,0.1
52,retired,dead,1
"""


def generator_at(age):
    """Exits that rise after 55, and entries that fall."""
    exits, entries = 0.03 + 0.3 / (1 + np.exp((63 - age) / 3)), 0.4 / (1 + np.exp((age - 55) / 6))
    return np.array([[-exits, exits], [entries, -entries]])


def true_years_at_40(early_by=0.0):
    """Of someone active, if every age had the rates of `early_by` years later."""

    def change(age, state):
        return [*(state[:2] @ generator_at(age + early_by) - 0.02 * state[:2]), state[0]]

    return solve_ivp(change, (40, 90), [1.0, 0, 0], rtol=1e-9, atol=1e-12).y[2, -1]


def exact_counts():
    """Of people who are first seen evenly over each year of age, and follow `generator_at`."""
    months = np.arange(40 * 12, 92 * 12)
    steps = expm(np.array([generator_at((month + 0.5) / 12) for month in months]) / 12)
    rows, names = [], ["active", "inactive"]
    for span in (3, 12, 24):
        ahead = np.eye(2)
        for later in range(span):
            ahead = ahead @ steps[later : later + 601]
        by_age = ((ahead[:-1] + ahead[1:]) / 2).reshape(50, 12, 2, 2).mean(axis=1)
        rows += [
            (span, 40 + age, names[i], names[j], 1e6 * share)
            for (age, i, j), share in np.ndenumerate(by_age)
        ]
    return pd.DataFrame(rows, columns=["link_months", "age", "from_status", "to_status", "count"])


def open_deaths():
    """The active die at half the rate of the inactive at every age; deaths are given for 60+."""
    ages, active = ["60-69", "70-79", "80+"], np.array([0.6, 0.2, 0.05])
    dying = np.array([200.0, 300, 500])
    of_active = dying @ (active / 2 / (active / 2 + 1 - active))
    return {
        "life_table": "age,lx,person_years\n60-69,1000,9100\n70-79,800,6600\n80+,500,4000\n",
        "participation": pd.DataFrame({"age": ages, "rate": active}),
        "deaths": f"age,status,deaths\n60+,active,{of_active}\n60+,inactive,{1000 - of_active}\n",
    }


DEATHS = "2020,male,20-59,12,active,{0},10\n2020,male,20-59,12,inactive,{0},10\n"
STUDIES = {
    "deaths_twice": {
        "life_table": LIFE_TABLE,
        "transition_counts": MOVES + DEATHS.format("Fallecidos"),
    },
    "dead_twice": {
        "life_table": LIFE_TABLE,
        "transition_counts": MOVES + DEATHS.format("dead") + "2020,male,20-59,12,dead,dead,7\n",
    },
    "deaths_counted": {
        "transition_counts": (MOVES + DEATHS.format("deceased")).replace("20-59", "20+")
    },
    "death_rates": {
        "transition_rates": "age,from_status,to_status,rate\n"
        f"20+,active,inactive,{10 / 105}\n20+,inactive,active,{20 / 45}\n"
        f"20+,active,dead,{np.log(1.1)}\n20+,inactive,dead,{np.log(1.2)}\n"
    },
    "with_dead": given(as_rows(PROBABILITIES)),
    "rest_dies": given(as_rows(PROBABILITIES[:, :3, :3])),
    "rest_stays": given(as_rows(PROBABILITIES).query("from_status != to_status")),
    "of_survivors": given(as_rows(probabilities(0)[:, :3, :3]), life_table=LIFE_TABLE),
    "certain": given(CERTAIN),
    "alternating": {
        "transition_probabilities": "age,from_status,to_status,probability\n"
        "20,active,inactive,0.9\n20,inactive,active,0.9\n"
    },
    "dated": {
        "settings": "estimator: generator\nentries_in_last_group: true",
        "life_table": LIFE_TABLE,
        "transition_counts": exact_counts(),
    },
    "open_deaths": open_deaths(),
    "stray": {
        "life_table": LIFE_TABLE,
        "participation": PARTICIPATION,
        "population": population("national", 100, 50),
        "transition_counts": counts(
            "active,active,10", "active,inactive,1", "inactive,active,1", "inactive,inactive,6"
        ),
    },
}
