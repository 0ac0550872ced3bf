"""Argentina's EPH and the extracts of Mexico's ENOE, against their control totals."""

import re

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from support.builds import build, write_study
from support.shared import DATA, EPH, PROJECT, add_microdata, add_wpp_tables, needs_shared

from worklife.demography import estimators

pytestmark = [pytest.mark.build, needs_shared]
SETTINGS = """link_months: [3, 12]
by: [region]
replicates: 5
projection: {base_year: 2024, horizon: 2050}
"""
CONAPO = SETTINGS.replace(
    "2050", "2050, share_population: true, scenarios: {conapo: {method: multistate_overlay}}"
)
RATIOS = "age,ratio\n15-89,0.6\n"
WHOLE = "region = 'national' and subgroup = 'all'"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    root = tmp_path_factory.mktemp("studies")
    zips = sorted((EPH / "as_downloaded").iterdir())
    same = [
        EPH / "quarters" / "eph_individual_{4}q{2}.parquet".format(*own.name.split("_"))
        for own in zips
    ]
    for name, files in {"eph": (EPH / "quarters").iterdir(), "zips": zips, "parquet": same}.items():
        settings = CONAPO if name == "eph" else SETTINGS + "status_sets: [activity, formality]"
        add_microdata(write_study(root / name, settings), files)
        add_wpp_tables(root / name, "Argentina")
    settings = "age_groups: single\nreplicates: 5"
    single = write_study(root / "single", settings, mortality_ratios=RATIOS)
    add_microdata(single, (EPH / "quarters").glob("*20[12][38]q[12]*"))
    add_wpp_tables(single, "Argentina")
    for file in (DATA / "mexico" / "enoe" / "sdem").glob("*_csv.zip"):
        add_microdata(root / file.name[5:11], [file])
        add_wpp_tables(root / file.name[5:11], "Mexico")
    return build(root, tmp_path_factory.mktemp("out"))


@pytest.fixture(scope="module")
def totals():
    return pd.read_csv(EPH / "quarter_totals.csv").set_index(["year", "quarter"])


def test_staged_persons_give_the_offices_rates(results, totals):
    staged = results.sql(
        """
        select
            year, quarter, count(*) as persons, sum(weight) as population,
            sum(weight) filter (where labour_status like '%employed') as active,
            sum(weight) filter (where labour_status = 'unemployed') as unemployed
        from staging.stg_persons where study_id = 'eph' group by all order by all
        """,
        results.warehouse,
    ).set_index(["year", "quarter"])
    activity, unemployment = (
        staged["active"] / staged["population"],
        staged["unemployed"] / staged["active"],
    )
    assert len(staged) == 72
    assert_allclose(staged[["persons", "population"]], totals[["persons", "population"]], rtol=0)
    assert_allclose(100 * activity, totals["activity_pct"], atol=0.005)
    assert_allclose(100 * unemployment, totals["unemployment_pct"], atol=0.005)
    assert (round(activity[2024, 4], 3), round(unemployment[2024, 4], 3)) == (0.488, 0.064)


@pytest.mark.parametrize("months", [3, 12])
def test_no_link_crosses_a_gap_or_a_break(results, totals, months):
    rows = results.rows(
        "link_quality", "eph", f"{WHOLE} and link_months = {months} and outcome = 'linked'"
    )
    linked = rows.groupby(["year", "quarter"])["persons"].sum()
    limits = totals[f"same_person_{months}m"].loc[lambda limit: limit > 0]
    assert list(linked.index) == list(limits.index)
    assert (linked / limits).between(0.7, 0.85).all()  # the rest are children


def test_pairs_and_rates_equal_those_of_a_plain_script(results):
    rows = pd.concat(pd.read_parquet(file) for file in (EPH / "quarters").glob("*202[34]q*"))
    rows = rows.query("1 <= ESTADO <= 3").assign(
        time=lambda own: own["ANO4"] * 4 + own["TRIMESTRE"]
    )
    key = ["CODUSU", "NRO_HOGAR", "COMPONENTE", "CH04", "time"]
    pairs = rows.merge(rows.assign(time=rows["time"] - 1), on=key, suffixes=("", "_2"))
    pairs = pairs.query(
        "ANO4 == 2023 and CH04 == 2 and 20 <= CH06 < 25 and -1 <= CH06_2 - CH06 <= 2"
    )
    counts = (
        pairs.groupby([pairs["ESTADO"] == 3, pairs["ESTADO_2"] == 3])["PONDERA"].sum().unstack()
    )
    expected = estimators.occurrence_exposure(counts.to_numpy(float), 0.25)
    where = f"{WHOLE} and is_default and year = 2023 and sex = 'female' and age_start = 20"
    assert_allclose(
        results.rows("transition_rates", "eph", where)["rate"], [expected[0, 1], expected[1, 0]]
    )


@pytest.mark.parametrize(
    "table",
    [
        "participation_rates",
        "link_quality",
        "transition_rates",
        "working_life_expectancies",
        "projections",
    ],
)
def test_the_offices_zips_give_the_results_of_the_parquet_files(results, table):
    zips, parquet = (
        results.rows(table, name).drop(columns="study_id") for name in ("zips", "parquet")
    )
    assert len(zips) > 100
    pd.testing.assert_frame_equal(zips, parquet, rtol=1e-9)


def test_the_quarter_of_the_lockdown_stands_out(results):
    assert re.search(
        r"share active in national jumps: .*\(2020Q2\)", results.notes("eph", "warning")
    )
    assert results.rows("input_notes", "zips", "topic = 'plausibility'").empty


def test_every_region_and_year_has_a_whole_table(results):
    rates = results.rows("transition_rates", "eph", "source = 'microdata'")
    assert (rates["rate"] > 0).all()
    assert set(rates.groupby(["year", "link_months"]).size()) == {7 * 2 * 15 * 2}
    years = results.rows("working_life_expectancies", "eph")
    assert np.isfinite(years["years"]).all()
    at_15 = years.query(
        "is_default and age == 15 and initial_status == 'all' and status == 'active'"
    )
    assert len(at_15) == 20 * 7 * 2
    assert at_15["years"].between(15, 50).all()


@pytest.mark.parametrize("study", ["eph", "single"])
def test_every_method_runs_on_the_eph(results, study):
    # At single ages, chance gives the curve several peaks and some cell a very high rate.
    unsuited = {"eph": set(), "single": {"multistate_linear", "traditional_unimodal"}}[study]
    assert (
        set(results.rows("method_runs", study, "not ran and kind != 'projection'")["method"])
        == unsuited
    )
    years = results.rows("working_life_expectancies", study)["years"]
    assert years.between(0, 90).all()


def test_the_manual_has_the_distance_of_each_indirect_method(results):
    measured = results.sql((PROJECT / "docs" / "indirect_errors.sql").read_text("utf-8"))
    manual = (PROJECT / "docs" / "indirect.md").read_text("utf-8")
    for row in measured.query("study_id == 'eph'").itertuples(index=False):
        figures = " | ".join("" if np.isnan(own) else f"{own:.2f}" for own in row[3:])
        assert f"| `{row.estimate}` | {row.link_months} | {figures} |" in manual


def test_both_projections_give_every_calendar_year(results):
    rows = results.rows(
        "projection_totals", "eph", f"sex = 'both' and scenario = 'base' and {WHOLE}"
    )
    years = rows.groupby("method")["year"].agg(list).to_dict()
    assert years["constant_rates"] == years["multistate_overlay"] == list(range(2024, 2051))


def test_the_whole_method_of_conapo_runs_from_microdata_to_the_regions(results):
    rows = results.rows("projections", "eph", "scenario = 'conapo' and year = 2050")
    assert rows["region"].nunique() == 7
    assert rows["rate"].between(0, 1).all()
    sums = rows.groupby(["region_level", "sex", "age_start"])["active"].sum()
    assert_allclose(sums[1], sums[0], atol=0.5, rtol=0)
    estimates = results.rows("projection_parameters", "eph", "scenario = 'conapo'")
    assert len(estimates.query("parameter == 'staying_factor' and 0.7 < estimate < 1.3")) == 12
    assert len(estimates.query("parameter == 'entry_trend_factor' and region_level == 0")) == 6


@pytest.mark.parametrize(
    ("study", "expected"),
    [
        ("2015q2", [9_598, 9_424, 7_521, 7_121_128, 4_346_903, 232_801]),
        ("2022q1", [12_346, 12_144, 9_038, 1_107_793, 647_529, 22_791]),
    ],
)
def test_enoe_extracts_give_their_control_totals(results, study, expected):
    rows = results.rows("survey_totals", study)
    residents = rows.query("outcome not in ('incomplete_interview', 'not_resident')")
    adults = residents.query("outcome != 'below_first_age' and status != 'unknown'")
    assert [
        *(part["persons"].sum() for part in (rows, residents, adults)),
        adults["weighted"].sum(),
        adults.query("status != 'inactive'")["weighted"].sum(),
        adults.query("status == 'unemployed'")["weighted"].sum(),
    ] == expected
    assert set(results.rows("method_runs", study, "ran")["method"]) >= {
        "sullivan",
        "constant_rates",
    }
