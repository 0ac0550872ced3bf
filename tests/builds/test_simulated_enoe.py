"""Simulated ENOE panels, with every trap of the real files, against their known truth."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from support import plain
from support.builds import write_study

from worklife.synthetic import truth
from worklife.synthetic.enoe_files import write_quarter
from worklife.synthetic.panel import PanelDesign, simulate

pytestmark = pytest.mark.build

THREE = truth.employment_rates()
TWO = np.zeros((*THREE.shape[:2], 2, 2))
TWO[..., 0, 1], TWO[..., 1, 0] = THREE[..., 0, 2], THREE[..., 2, :].sum(axis=-1)
GENERATOR = "estimator: generator\nstarts_inactive: true\nentries_in_last_group: true\n"
GENERATOR += "replicates: 5\n"
STUDIES = {
    "eras": (
        PanelDesign(THREE, 1200, (2019, 2), 28, seed=2),
        "link_months: [3, 6, 12]\nstatus_sets: formality\nby: [region, education]\n"
        "replicates: 0\nprojection: {backtest_origins: 0}",
    ),
    "two": (PanelDesign(TWO, 25_000, (2022, 1), 5, seed=3), GENERATOR),
    "three": (
        PanelDesign(THREE, 25_000, (2022, 1), 5, seed=4),
        GENERATOR + "status_sets: employment",
    ),
}


@cache
def quarters_of(study):
    return list(simulate(STUDIES[study][0]))


def write_studies(root):
    for name, (_, settings) in STUDIES.items():
        write_study(root / name, settings, life_table=truth.life_table())
        for rows in quarters_of(name):
            write_quarter(rows, root / name / "microdata")


@pytest.fixture(scope="module")
def results(simulated_panels):
    return simulated_panels


def true_pairs(quarters, months):
    """Pairs by the people's real identities, which the files do not have."""
    rows = pd.concat(quarters).query("per != 220")
    rows = rows.drop_duplicates(["per", "person"], keep=False).query("clase2 > 0 and eda < 98")
    rows = rows.assign(time=rows["year"] * 12 + rows["quarter"] * 3)
    later = rows.assign(time=rows["time"] - months)
    pairs = rows.merge(later, on=["person", "time", "sex"], suffixes=("", "_later"))
    return pairs.query("15 <= eda < 90 and -1 <= eda_later - eda <= 2")


@pytest.mark.parametrize("months", [3, 6, 12])
def test_counts_are_exact_in_every_era(results, months):
    pairs = true_pairs(quarters_of("eras"), months)
    labels = {1: "informal", 2: "formal", 20: "unemployed", 30: "inactive", 40: "inactive"}
    for column, suffix in (("from_status", ""), ("to_status", "_later")):
        code = pairs[f"emp_ppal{suffix}"].where(lambda job: job > 0, 10 * pairs[f"clase2{suffix}"])
        pairs[column] = code.map(labels)
    pairs = pairs.assign(
        region=pairs["ent"].astype(str),
        sex=pairs["sex"].map({1: "male", 2: "female"}),
        age_start=pairs["eda"] // 5 * 5,
    )
    keys = ["region", "year", "quarter", "sex", "age_start", "from_status", "to_status"]
    expected = pairs.groupby(keys)["fac"].agg(["size", "sum"]).reset_index()
    where = "region_level = 1 and subgroup = 'all' and status_set = 'formality'"
    ours = results.rows("transition_counts", "eras", f"{where} and link_months = {months}")
    assert len(expected) > 1000
    assert (
        sorted(ours[[*keys, "persons", "weighted"]].to_numpy().tolist())
        == expected.to_numpy().tolist()
    )


def test_rows_left_out_are_counted_under_their_reason(results):
    rows = pd.concat(quarters_of("eras"))
    enoe = rows.query("per != 220")
    residents = enoe.query("r_def == 0 and c_res != 2")
    expected = {
        "not_comparable": 3 * len(rows.query("per == 220")),
        "incomplete_interview": len(enoe.query("r_def == 15")),
        "not_resident": len(enoe.query("r_def == 0 and c_res == 2")),
        "age_unknown": len(residents.query("eda >= 98")),
        "below_first_age": len(residents.query("eda < 15")),
        "above_last_age": len(residents.query("90 <= eda < 98")),
    }
    ours = results.rows(
        "link_quality", "eras", "region_level = 0 and subgroup = 'all' and link_months = 3"
    )
    counted = ours.groupby("outcome")["persons"].sum()
    assert counted[list(expected)].to_dict() == expected
    assert {"duplicate_key", "rotated_out", "not_found", "sex_differs", "age_differs"} < {
        *counted.index
    }


def test_thin_cells_have_positive_rates_and_are_flagged(results):
    rates = results.rows("transition_rates", "eras")
    assert (rates["rate"] > 0).all()
    assert rates["is_borrowed"].equals(rates["events"] == 0)
    assert 0.05 < rates["is_borrowed"].mean() < 0.95
    years = results.rows("working_life_expectancies", "eras")
    assert np.isfinite(years["years"]).all()
    assert years["is_borrowed"][years["borrowed_years"] > 0].all()


@pytest.mark.parametrize("study", ["two", "three"])
@pytest.mark.parametrize("sex", [0, 1])
def test_the_generator_recovers_the_true_expectancies(results, study, sex):
    rates = STUDIES[study][0].rates[sex]
    mx = truth.life_table().query("sex == @truth.SEXES[@sex]")["mx"].to_numpy()[:16]
    true_years = plain.years_by_status(truth.GRID.bounds, mx, rates, retire_to=-1)[-1, :-1]
    where = f"is_default and year = 2022 and sex = '{truth.SEXES[sex]}'"
    ours = results.rows(
        "working_life_expectancies", study, f"{where} and age = 15 and initial_status = 'inactive'"
    )
    # Three standard errors, which over 30 other seeds were at most 0.21 and 0.10 years.
    errors = ours.query("status != 'inactive'")["years"].to_numpy() - true_years
    assert (np.abs(errors) < [0.63, 0.30][: len(errors)]).all(), errors

    moves = results.rows("transition_rates", study, f"{where} and age_start < 65")
    position = {"active": 0, "employed": 0, "unemployed": 1, "inactive": -1}
    true_rates = rates[
        moves["age_start"] // 5 - 3,
        moves["from_status"].map(position),
        moves["to_status"].map(position),
    ]
    true_events = (true_rates * moves["person_years"]).sum()
    assert_allclose((moves["rate"] * moves["person_years"]).sum(), true_events, rtol=0.04)
    assert moves["events"].sum() < 0.92 * true_events  # what occurrence-exposure would miss
