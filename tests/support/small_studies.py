"""Small studies whose answers can be worked out on paper."""

import numpy as np
import pandas as pd
from support import eph, plausible

ODD_NAME = "O'Higgins {{ 1/0 }} 100%"
LIFE_TABLE = "age,mx\n0+,0.02\n"
RATES = "age,from_status,to_status,rate\n20-59,active,inactive,0.1\n20-59,inactive,active,0.4\n"
PARTICIPATION = "year,age,rate\n2020,20-39,0.5\n2020,40-59,0.8\n"
CENSUS = """
age_groups: [20, 40, 60]
by: [region]
survey:
  period: {year: 2020}
  sex: sex
  age: age
  region: place
  status: {column: works, codes: {active: y, inactive: n}}
"""


def population(region, young, old):
    rows = [
        (region, year, sex, age, count * growth)
        for year, growth in ((2020, 1), (2040, 2))
        for sex in ("male", "female")
        for age, count in (("20-39", young), ("40-59", old))
    ]
    return pd.DataFrame(rows, columns=["region", "year", "sex", "age", "population"])


def counts(*moves):
    header = "year,sex,age,link_months,from_status,to_status,count\n"
    return header + "".join(f"2020,male,20-59,12,{move}\n" for move in moves)


MOVES = counts(
    "active,active,90", "active,inactive,10", "inactive,active,20", "inactive,inactive,30"
)
WEIGHTED = pd.DataFrame(
    [
        (2020, "male", age, 12, origin, destination, 100 * persons, persons)
        for age, exits in (("20-39", 10), ("40-59", 0))
        for origin, destination, persons in (
            ("active", "active", 100 - exits),
            ("active", "inactive", exits),
            ("inactive", "active", 20),
            ("inactive", "inactive", 30),
        )
    ],
    columns=[*MOVES.partition("\n")[0].split(","), "muestra"],
)
BY_REGION = "year,region,age,rate\n" + "".join(
    f"2020,{region},{age},{rate}\n"
    for region, rate in (("national", 0.6), ("01", 0.5), ("02", 0.8))
    for age in ("20-39", "40-59")
)
PERSONS = pd.DataFrame(
    [
        ("male", 25, ODD_NAME, "y"),
        ("male", 30, "B", "n"),
        ("male", 50, "B", "y"),
        ("male", 5, "B", ""),
    ],
    columns=["sex", "age", "place", "works"],
)
# 1,000 people at each age group, who die by Gompertz's law; then nobody of the 40 oldest dies.
VILLAGE = pd.DataFrame(
    [(f"{age}-{age + 4}", 1000, round(0.03 * np.exp(0.1 * (age + 2.5)))) for age in range(0, 85, 5)]
    + [("85+", 40, 0)],
    columns=["age", "population", "deaths"],
).assign(year=2020, sex="female")
WIDE_GROUP = "age,mx\n15-64,0.00373\n65+,0.0669\n"
STUDIES = {
    "no_old_deaths": {
        "deaths": VILLAGE.drop(columns="population"),
        "population": VILLAGE.drop(columns="deaths"),
    },
    "empty_year": {
        "participation": plausible.participation(),
        "population": plausible.times(plausible.population(), 0, "year == 2030"),
    },
    "everyone_leaves": {
        "life_table": plausible.life_table(),
        "transition_rates": "sex,age,from_status,to_status,rate\n"
        "male,15-64,active,inactive,5\nmale,15-64,inactive,active,0.4\n",
    },
    "wide_group": {"life_table": WIDE_GROUP},
    "wide_constant": {"life_table": WIDE_GROUP, "settings": "deaths_within_group: constant_rate"},
    "rates": {
        "life_table": LIFE_TABLE,
        "transition_rates": RATES,
        "participation": PARTICIPATION,
        "population": population("national", 100, 50),
    },
    "no_first_age": {"life_table": LIFE_TABLE, "transition_rates": RATES},
    "open": {"life_table": LIFE_TABLE, "transition_rates": RATES.replace("20-59", "20+")},
    "counts": {"life_table": LIFE_TABLE, "transition_counts": MOVES},
    "weighted": {
        "settings": "warnings: [Do not quote the results by sex.]",
        "transition_counts": WEIGHTED,
    },
    "sample_unknown": {"transition_counts": WEIGHTED.drop(columns="muestra")},
    "generator": {"settings": "estimator: generator", "transition_counts": MOVES},
    "custom_statuses": {
        "settings": "active_statuses: [at work]\nstarts_inactive: true",
        "life_table": LIFE_TABLE,
        "transition_rates": "age,from_status,to_status,rate\n"
        "20-59,student,at work,0.5\n20-59,at work,retired,0.05\n",
    },
    "by_status": {
        "life_table": "status,age,mx\nactive,0+,0.01\ninactive,0+,0.04\n",
        "transition_rates": RATES,
    },
    "deaths": {
        "deaths": "year,age,deaths\n2020,0-9,10\n2020,10-19,30\n2020,20+,40\n",
        "population": "year,age,population\n2020,0-19,2000\n2020,20+,2000\n",
        "participation": PARTICIPATION,
    },
    "nearest": {
        "life_table": "region,year,age,mx\n"
        "national,2000,0+,0.1\nnational,2018,0+,0.02\n02,2010,0+,0.05\n",
        "participation": BY_REGION,
    },
    "fitted": {
        "participation": BY_REGION,
        "population": pd.concat(
            [
                population("national", 200, 200),
                population("01", 100, 100),
                population("02", 100, 100),
            ]
        ),
    },
    "summed": {
        "participation": BY_REGION,
        "population": pd.concat([population("01", 100, 100), population("02", 300, 300)]),
    },
    "three_levels": {
        "regions": "region,parent\nN,\nS,\n01,N\n02,S\n",
        "participation": BY_REGION,
        "population": pd.concat(
            population(name, size, size) for name, size in (("national", 2), ("01", 1), ("02", 1))
        ),
    },
    "only_children": {
        "regions": "region,parent\nN,\nS,\n01,N\n02,S\n",
        "participation": BY_REGION,
        "population": pd.concat([population("01", 100, 100), population("02", 300, 300)]),
    },
    "finer_rates": {
        "participation": PARTICIPATION,
        "population": population("national", 100, 50),
        "transition_rates": RATES.replace("20-59,inactive,active,0.4\n", "").replace(
            "20-59", "20-29"
        )
        + "20-29,inactive,active,0.2\n30-39,active,inactive,0.1\n30-39,inactive,active,0.6\n"
        + "40-59,active,inactive,0.1\n40-59,inactive,active,0.4\n",
    },
    "rates_for_all": {
        "life_table": LIFE_TABLE,
        "transition_rates": RATES,
        "participation": BY_REGION,
    },
    "participation_for_all": {
        "participation": PARTICIPATION,
        "population": pd.concat([population("01", 100, 100), population("02", 300, 300)]),
    },
    "yearless": {
        "participation": PARTICIPATION.replace("year,", "").replace("2020,", ""),
        "transition_counts": MOVES.replace("2020", "2030"),
        "population": population("national", 100, 50),
    },
    "all_die": {"life_table": "age,lx\n0-79,1000\n80-89,900\n90+,0\n"},
    "all_die_qx": {"life_table": "age,qx\n0-79,0.1\n80-89,1\n"},
    "sexless_deaths": {
        "deaths": "year,age,deaths\n2020,20-39,4\n2020,40-59,10\n",
        "population": population("national", 100, 50),
    },
    "pooled": {
        "settings": "pool_years: 2\nby: [region]",
        "microdata/a": eph.quarter(2023, 3, ESTADO=[1, 3] * 15),
        "microdata/b": eph.quarter(2023, 4, ESTADO=[1, 1, 3] * 10, REGION=[1, 40] * 15),
        "microdata/c": eph.quarter(2024, 3),
    },
    "census": {"settings": CENSUS, "life_table": LIFE_TABLE, "microdata/census": PERSONS},
    "monthly": {
        "settings": "link_months: [1]",
        "microdata/cps": pd.DataFrame(
            [
                (month, person, status)
                for month, pair in enumerate([(10, 10), (10, 36), (36, 36), (10, 36)], 1)
                for person, status in enumerate(pair, 1)
            ],
            columns=["MONTH", "CPSIDP", "EMPSTAT"],
        ).assign(YEAR=2024, WTFINL=1500.5, SEX=1, AGE=30),
    },
    "two_two_two": {
        "settings": "link_months: [3, 12]",
        **{
            f"microdata/{year}q{number}": eph.quarter(year, number, people=1)
            for year in (2023, 2024)
            for number in (1, 2)
        },
    },
}
