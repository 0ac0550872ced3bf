"""Argentina's EPH and the extracts of Mexico's ENOE, against their control totals."""

import re

import duckdb
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from support import plain
from support.builds import build, write_study
from support.manual import keep_table_current
from support.shared import DATA, EPH, PROJECT, add_microdata, add_wpp_tables, needs_shared, wpp

pytestmark = [pytest.mark.build, needs_shared]
SETTINGS = """link_months: [3, 12]
by: [region]
replicates: 5
projection: {base_year: 2024, horizon: 2050, backtest_origins: 1}
"""
CONAPO = SETTINGS.replace(
    "2050", "2050, share_population: true, scenarios: {conapo: {method: multistate_overlay}}"
)
RATIOS = "age,ratio\n15-89,0.6\n"
KEY = ["CODUSU", "NRO_HOGAR", "COMPONENTE"]
WHOLE = "region = 'national' and subgroup = 'all'"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    root = tmp_path_factory.mktemp("studies")
    zips = sorted((EPH / "as_downloaded").iterdir())
    same = [
        EPH / "quarters" / "eph_individual_{4}q{2}.parquet".format(*download.name.split("_"))
        for download in zips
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


@pytest.fixture(scope="module")
def persons():
    """All quarters, by the office's notes on its files alone."""
    columns = [*KEY, "ANO4", "TRIMESTRE", "REGION", "PONDERA", "CH04", "CH06", "ESTADO"]
    with duckdb.connect() as db:
        db.read_parquet(f"{EPH}/quarters/*.parquet", union_by_name=True).select(*columns).to_view(
            "raw"
        )
        db.execute(f"""
            create table persons as
            select
                {", ".join(KEY)}, ANO4 as year, TRIMESTRE as quarter,
                12 * year + 3 * quarter as month,
                REGION::varchar as region, PONDERA as weight, ['male', 'female'][CH04] as sex,
                greatest(CH06, 0) as age, age // 5 * 5 as age_start,
                ['active', 'active', 'inactive'][ESTADO] as status
            from raw
            qualify count(*) over (partition by {", ".join(KEY)}, month) = 1
        """)
        yield db


def plain_pairs(persons, months):
    return persons.sql(f"""
        select
            one.year, one.quarter, one.region, one.sex, one.age_start, one.status as from_status,
            later.status as to_status, count(*) as persons, sum(one.weight)::double as weighted
        from persons as one join persons as later using ({", ".join(KEY)}, sex)
        where later.month = one.month + {months} and later.age - one.age between -1 and 2
            and one.age between 15 and 89 and from_status is not null and to_status is not null
        group by all order by all
    """).df()


@pytest.mark.parametrize("months", [3, 12])
def test_no_link_crosses_a_gap_or_a_break(results, totals, months):
    rows = results.rows(
        "link_quality", "eph", f"{WHOLE} and link_months = {months} and outcome = 'linked'"
    )
    limits = totals[f"same_person_{months}m"].loc[lambda limit: limit > 0]
    assert list(rows.groupby(["year", "quarter"]).groups) == list(limits.index)


@pytest.mark.parametrize("months", [3, 12])
def test_every_count_of_pairs_equals_that_of_a_plain_script(results, persons, months):
    expected = plain_pairs(persons, months)
    where = f"region_level = 1 and status_set = 'activity' and link_months = {months}"
    ours = results.rows("transition_counts", "eph", where)[expected.columns]
    assert len(expected) > 20_000
    pd.testing.assert_frame_equal(
        ours.sort_values(list(ours), ignore_index=True), expected, check_dtype=False, rtol=0, atol=0
    )


def test_every_national_rate_is_the_moves_over_the_years_lived(results, persons):
    pairs, cell = plain_pairs(persons, 3), ["year", "sex", "age_start"]
    at_first, later, moves = (
        rows.groupby([*cell, status])["weighted"].sum().rename_axis([*cell, "from_status"])
        for rows, status in (
            (pairs, "from_status"),
            (pairs, "to_status"),
            (pairs.query("from_status != to_status"), "from_status"),
        )
    )
    expected = (moves / at_first.add(later, fill_value=0) / (0.25 / 2)).dropna()
    where = f"{WHOLE} and source = 'microdata' and link_months = 3"
    ours = results.rows("transition_rates", "eph", where).set_index([*cell, "from_status"])
    assert len(expected) > 1000
    assert_allclose(ours["rate"][expected.index], expected)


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


@pytest.mark.parametrize("sex", ["female", "male"])
@pytest.mark.parametrize(("region", "year"), [("national", 2004), ("41", 2020), ("44", 2024)])
def test_years_active_are_those_of_small_steps_through_the_rates(results, region, year, sex):
    where = f"is_default and region = '{region}' and year = {year} and sex = '{sex}'"
    moves = results.rows("transition_rates", "eph", where)
    moves = moves.pivot(index="age_start", columns="from_status", values="rate")
    rates = np.zeros((len(moves), 2, 2))
    rates[:, 0, 1], rates[:-1, 1, 0] = moves["active"], moves["inactive"].iloc[:-1]
    [used] = set(results.rows("working_life_tables", "eph", where)["life_table_year"])
    deaths = wpp("mortality", "Argentina").query(
        f"period_start < {used} < period_end and sex == '{sex}'"
    )
    death_rates = deaths.set_index("age_start")["mx"].loc[15:90].to_numpy()
    expected = plain.years_by_status(range(15, 95, 5), death_rates, rates, retire_to=1)[:, 0]
    ours = results.rows("working_life_expectancies", "eph", f"{where} and age = 15")
    ours = ours.query("status == 'active'").set_index("initial_status")["years"]
    assert_allclose(ours[["active", "inactive"]], expected, atol=0.01)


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


@pytest.mark.figures
def test_the_manuals_distances_of_the_indirect_methods_are_current(results):
    query = next((PROJECT / "docs").rglob("indirect_errors.sql")).read_text("utf-8")
    keep_table_current(
        "| Estimate | Against links of (months) "
        "| Everyone, at 15 | Active at 40 | Inactive at 40 |",
        [
            [f"`{estimate}`", months, *("" if np.isnan(gap) else f"{gap:.2f}" for gap in years)]
            for study, estimate, months, *years in results.sql(query).itertuples(index=False)
            if study == "eph"
        ],
    )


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
