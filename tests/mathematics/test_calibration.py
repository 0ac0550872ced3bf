"""The scores of the ensemble: that its seed is the command's, and real time knows no future."""

import io
from contextlib import redirect_stdout
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal
from pandas.testing import assert_frame_equal
from support.histories import COEFFICIENTS
from support.manual import keep_table_current
from support.shared import DATA, needs_shared

from worklife.calibration.__main__ import main
from worklife.calibration.countries import Countries
from worklife.calibration.forecasts import Forecasts, in_real_time
from worklife.calibration.scores import score


@pytest.fixture(scope="module")
def refit(tmp_path_factory):
    """The seed that the command writes, and the lines of each table that it prints."""
    seed = tmp_path_factory.mktemp("refit") / "seed.csv"
    with redirect_stdout(io.StringIO()) as printed:
        main([str(DATA), "--seed", str(seed)])
    parts = printed.getvalue().split("\n\n")
    return pd.read_csv(seed), [part.splitlines() for part in parts if part.startswith("|")]


def cells_of(table):
    return [line.strip("| ").split(" | ") for line in table[2:]]


@needs_shared
@pytest.mark.slow
def test_the_seed_is_the_commands_and_the_rivals_errors_are_those_known(refit):
    seed, tables = refit
    assert_frame_equal(seed, COEFFICIENTS, atol=2e-4, rtol=0)
    # The cases and errors of constant rates and of the ILO that the data's own notes give.
    rivals = {(row[1], row[2].split(" against ")[1]) for table in tables for row in cells_of(table)}
    assert rivals >= {("535", "2.78"), ("378", "4.54"), ("30", "4.30"), ("30", "3.59")}


@needs_shared
@pytest.mark.slow
@pytest.mark.figures
def test_the_manuals_scores_are_current(refit):
    _, tables = refit
    keep_table_current(tables[0][0], *map(cells_of, tables))


def test_a_forecast_in_real_time_knows_no_later_year_of_any_country(monkeypatch):
    # The same sampling noise in every run: a binomial stream shifts with any rate before it.
    monkeypatch.setattr(
        Countries, "sampled", lambda self, *_, **__: replace(self, rates=0.99 * self.rates)
    )
    years, origin = np.arange(1975, 2020), 2000
    steps = np.random.default_rng(0).normal(0.002, 0.005, (12, len(years), 2, 11))
    rates = 0.5 + steps.cumsum(axis=1)

    def forecast_with(is_changed):
        changed = np.where(is_changed[:, None, None], 0.8 * rates, rates)
        return in_real_time(Countries(years, changed, rates, 1 + 0 * rates), origin, (10,))[0]

    first, later = forecast_with(years < 0), forecast_with(years > origin)
    assert len(first.rates) == 12
    assert (later.actual < first.actual).all()
    for name in ("rates", "lower", "upper", "correlation"):
        assert_array_equal(getattr(later, name), getattr(first, name))
    # Over twenty years before the origin, so these can only act through what is learnt.
    assert (forecast_with(years < 1980).rates != first.rates).all()


def test_a_score_worked_on_paper():
    """Women are 2 points too high and men, three times as many, 4 too low."""
    actual, rates = np.array([[[0.5], [0.8]]]), np.array([[[0.52], [0.76]]])
    cases = Forecasts(
        actual=actual,
        constant=actual - 0.05,
        ilo=actual,
        rates=rates,
        lower=rates - 0.03,
        upper=rates + 0.03,
        people=np.array([[[1.0], [3.0]]]),
        correlation=np.ones((1, 2, 2)),
    )
    assert score("a", cases) == [
        *("a", "1", "3.00 against 5.00", "40 %", "2.50 against 5.00", "50 %"),
        *("50 %", "100, 0, 100 %"),
    ]
