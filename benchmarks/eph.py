"""The parts on Argentina's real EPH, which lies beside the checkout in `../shared`."""

from pathlib import Path

import pandas as pd

from benchmarks import builds, measure
from benchmarks.bench import Bench
from benchmarks.results import Failed, Result, Results, Skipped, agree
from worklife.demography import life_table
from worklife.demography.ages import AgeGrid

DATA = measure.PROJECT.parent / "shared" / "data"
YEAR = 2023
# Above this age too few people move for a fit to settle, so the last group is open.
OPEN_AGE = 75


def _quarters() -> list[Path]:
    files = sorted((DATA / "argentina_eph" / "quarters").glob("*.parquet"))
    if not files:
        raise Skipped("the EPH is not in `../shared/data`")
    return files


def _of_argentina(table: str) -> pd.DataFrame:
    return pd.read_parquet(DATA / "wpp" / f"{table}.parquet").query("country == 'Argentina'")


def msm(bench: Bench) -> Results:
    """one EPH year from linked pairs to expectancies, against R's msm"""
    files = [
        path for path in _quarters() if f"{YEAR}q" in path.name or f"{YEAR + 1}q1" in path.name
    ]
    measure.need_r("msm")
    study = builds.new_study(bench.scratch / "studies" / "eph_year", "replicates: 0", files)
    pairs = builds.count(study, bench.output("eph_year")).query(f"""
        select
            (sex = 'female')::int * {(OPEN_AGE - 10) // 5}
                + (least(age_start, {OPEN_AGE})::int - 15) // 5 as cell,
            (labour_status = 'inactive')::int as first,
            (later_status = 'inactive')::int as later
        from panel.links where outcome = 'linked'
    """)
    inputs = [bench.scratch / f"{name}.csv" for name in ("pairs", "death_rates")]
    pairs.to_csv(inputs[0], index=False)
    _death_rates().to_csv(inputs[1], index=False)
    targets = [bench.scratch / f"{name}.csv" for name in ("generator", "msm")]
    ours = measure.python("generator_expectancies", *inputs, targets[0])
    theirs = measure.r("msm_expectancies", *inputs, targets[1])
    by_generator, by_msm = map(pd.read_csv, targets)
    # msm searches for the maximum that the logarithm gives exactly.
    rates = agree("The rates", by_generator[["exit", "entry"]] / by_msm[["exit", "entry"]], 1, 1e-3)
    years = agree(
        "The expectancies", by_generator.filter(like="years"), by_msm.filter(like="years"), 1e-2
    )
    ratio = theirs.laps["fit"] / ours.laps["expectancies"]
    yield Result(
        f"The EPH's {len(pairs):,} linked pairs of {YEAR} to expectancies, unweighted",
        f"{ours.laps['expectancies'] * 1000:.1f} ms, {ours.gigabytes:.2f} GB; "
        f"msm's fit {theirs.laps['fit']:.1f} s, {theirs.gigabytes:.2f} GB",
        f"{ratio:.0f} x faster; rates within {rates:.0e} of their size, years within {years:.0e}",
        "100 x; rates agree",
        ratio >= 100,
    )


def _death_rates() -> pd.DataFrame:
    """For each cell: men's age groups, then women's."""
    rows = _of_argentina("mortality").query(f"period_start <= {YEAR} < period_end")
    rows = rows.query("age_start >= 15").pivot(index="sex", columns="age_start", values="mx")
    rates, last = rows.loc[["male", "female"]].to_numpy(copy=True), rows.columns.get_loc(OPEN_AGE)
    table = life_table.from_death_rates(AgeGrid([*rows.columns, float("inf")]), rates)
    rates[:, last] = 1 / table.life_expectancy[:, last]
    return pd.DataFrame({"mx": rates[:, : last + 1].ravel()})


def replicates(bench: Bench) -> Results:
    """the whole EPH by region with 200 replicates, against none"""
    files, runs = _quarters()[-(bench.eph_quarters or 0) :], []
    mortality = _of_argentina("mortality").eval("year = (period_start + period_end) // 2")
    for number in (0, 200):
        settings = f"by: [region]\nprojection: {{horizon: 2050}}\nreplicates: {number}\n"
        study = builds.new_study(bench.scratch / "studies" / f"eph_{number}", settings, files)
        for name, rows in (
            ("life_table", mortality[["year", "sex", "age_start", "age_end", "mx"]]),
            ("population", _of_argentina("population")[["year", "sex", "age", "population"]]),
        ):
            rows.to_csv(study / f"{name}.csv", index=False)
        runs.append(builds.publish(study, bench.output(f"eph_{number}")))
    sql = "select years, years_lower from working_life_expectancies order by years"
    without, resampled = (run.query(sql) for run in runs)
    if len(without) != len(resampled) or resampled["years_lower"].isna().all():
        raise Failed("The replicates gave other rows, or no intervals.")
    agree("The expectancies", without["years"].dropna(), resampled["years"].dropna(), 1e-9)
    ratio = runs[1].seconds / runs[0].seconds
    yield Result(
        f"{len(files)} quarters of the EPH by region, published with 200 replicates",
        f"{runs[1]}; with none {runs[0]}",
        f"{ratio:.2f} x the time",
        "at most 2 x",
        ratio <= 2,
        runs[1].profile,
    )
