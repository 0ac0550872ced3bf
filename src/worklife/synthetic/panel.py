"""A rotating panel like ENOE's, in which people move between statuses at known rates."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography import markov
from worklife.demography.arrays import Floats
from worklife.synthetic.truth import GRID

VISITS, LINES = 5, 4
TELEPHONE_FROM = (2020, 3)
# How often each thing goes wrong: per dwelling and quarter, then per person and quarter.
NO_ANSWER, NEW_HOUSEHOLD, BROKEN_OFF = 0.05, 0.02, 0.005
LEAVES, AGE_UNKNOWN, WRONG_SEX, WRONG_AGE, REPEATED_KEY = 0.015, 0.004, 0.004, 0.008, 0.003
# Newcomers who have the sex and age of whoever had their key before.
LOOKALIKE = 0.3


@dataclass(frozen=True)
class PanelDesign:
    rates: Floats
    """`(sex, age, k, k)`: employed and inactive, with unemployed between them if k is 3."""
    dwellings: int
    first: tuple[int, int]
    """Year and quarter."""
    quarters: int
    states: int = 3
    seed: int = 1


class _Sample:
    """The people `(dwelling, line)` who hold each key now."""

    def __init__(self, design: PanelDesign) -> None:
        self.random = np.random.default_rng(design.seed)
        moves = markov.generator(design.rates)
        self.quarterly, self.settled = markov.exponential(moves / 4), markov.exponential(moves * 50)
        # The telephone sample, a tenth more, reuses the numbers of the main one.
        self.number = np.concatenate(
            [np.arange(design.dwellings), np.arange(design.dwellings // 10)]
        )
        self.is_telephone = np.arange(len(self.number)) >= design.dwellings
        self.shape = (len(self.number), LINES)
        self.visit = self.number // 2 % VISITS + 1
        self.households_before = np.zeros(len(self.number), dtype=int)
        self.person, self.sex, self.status = (np.zeros(self.shape, dtype=int) for _ in range(3))
        self.age, self.has_left = np.zeros(self.shape), np.zeros(self.shape, dtype=bool)
        self.move_in(np.ones(len(self.number), dtype=bool), lookalikes=0.0)

    def happens(self, chance: float, per_dwelling: bool = False) -> np.ndarray:
        draws = self.random.random((self.shape[0], 1) if per_dwelling else self.shape)
        return np.broadcast_to(draws < chance, self.shape)

    def next_status(self, probabilities: Floats) -> np.ndarray:
        rows = probabilities[self.sex, GRID.group_of(self.age), self.status]
        return (self.random.random((*self.shape, 1)) > rows.cumsum(axis=-1)[..., :-1]).sum(axis=-1)

    def move_in(self, dwellings: np.ndarray, lookalikes: float = LOOKALIKE) -> None:
        is_new = np.broadcast_to(dwellings[:, None], self.shape)
        is_unlike = is_new & ~self.happens(lookalikes)
        self.person[is_new] = self.person.max() + 1 + np.arange(is_new.sum())
        self.sex[is_unlike] = self.random.integers(0, 2, is_unlike.sum())
        self.age[is_unlike] = self.random.triangular(0, 25, 104, is_unlike.sum())
        self.status[is_new] = self.next_status(self.settled)[is_new]
        self.has_left[is_new] = False

    def pass_quarter(self) -> None:
        self.status = self.next_status(self.quarterly)
        self.age += 0.25
        self.visit = self.visit % VISITS + 1
        is_replaced = self.happens(NEW_HOUSEHOLD, per_dwelling=True)[:, 0]
        self.households_before = np.where(self.visit == 1, 0, self.households_before + is_replaced)
        self.move_in(is_replaced | (self.visit == 1))


def simulate(design: PanelDesign) -> Iterator[pd.DataFrame]:
    """The rows of each quarter under ENOE's names, with each row's real identity in `person`."""
    sample = _Sample(design)
    start = design.first[0] * 4 + design.first[1] - 1
    for index in range(start, start + design.quarters):
        yield _interview(sample, design, index // 4, index % 4 + 1)
        sample.pass_quarter()


def _interview(sample: _Sample, design: PanelDesign, year: int, quarter: int) -> pd.DataFrame:
    number = sample.number[:, None]
    is_asked = ~sample.has_left & ~sample.happens(NO_ANSWER, per_dwelling=True)
    is_asked &= ~sample.is_telephone[:, None] | ((year, quarter) >= TELEPHONE_FROM)
    leaves = sample.happens(LEAVES) & (sample.visit[:, None] > 1)
    sample.has_left |= leaves
    is_broken_off = sample.happens(BROKEN_OFF, per_dwelling=True)

    is_child = sample.age < 12
    age = np.minimum(sample.age.astype(int) + 7 * sample.happens(WRONG_AGE), 97)
    age = np.where(sample.happens(AGE_UNKNOWN), np.where(is_child, 99, 98), age)
    codes = np.array([1, 4] if design.rates.shape[-1] == 2 else [1, 2, 4])
    status = np.where(is_child | leaves | is_broken_off, 0, codes[sample.status])
    status = np.where((status == 4) & sample.happens(0.15), 3, status)
    columns: dict[str, np.ndarray | int] = {
        "r_def": 15 * is_broken_off,
        "cd_a": 81 + number % 2,
        "ent": 1 + number // 10 % design.states,
        "con": 1 + number // 10,
        "upm": 1 + number // 10,
        "est_d": 1 + number // 10 % (4 * design.states),
        "v_sel": 1 + number % 10,
        "n_hog": 1,
        "h_mud": sample.households_before[:, None],
        "n_ent": sample.visit[:, None],
        "per": quarter * 100 + year % 100,
        "n_ren": 1 + np.arange(LINES),
        "c_res": np.where(leaves, 2, np.where(sample.happens(0.01), 3, 1)),
        "sex": np.where(leaves, -1, 1 + (sample.sex ^ sample.happens(WRONG_SEX))),
        "eda": np.where(leaves, -1, age),
        "niv_ins": np.where(leaves, 0, 1 + sample.person % 4),
        "fac": 400 + 100 * (number % 7) + sample.random.integers(0, 40, number.shape),
        "clase1": np.array([0, 1, 1, 2, 2])[status],
        "clase2": status,
        "emp_ppal": np.where(status == 1, 1 + ((sample.person % 2 > 0) ^ sample.happens(0.1)), 0),
        "tipo": 1 + sample.is_telephone[:, None],
        "mes_cal": 3 * quarter - number % 3,
        "person": sample.person,
    }
    rows = pd.DataFrame(
        {name: np.broadcast_to(column, sample.shape)[is_asked] for name, column in columns.items()}
    )
    rows = pd.concat([rows, rows[sample.happens(REPEATED_KEY)[is_asked]]]).sort_index(kind="stable")
    blanks = {name: rows[name].astype("Int64").where(rows[name] >= 0) for name in ("sex", "eda")}
    return rows.assign(**blanks, year=year, quarter=quarter).reset_index(drop=True)
