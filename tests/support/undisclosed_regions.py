"""A panel in which a third of the people have no region: code 0."""

import pandas as pd
from support import eph

SETTINGS = """
age_groups: [20, 60]
replicates: 20
by: [region]
survey: {extends: eph, region: {column: REGION, not_disclosed: 0}}
"""
# Of each ten, so many work in the first quarter; in the second one of them and one other move.
AT_WORK = {"NA": 4, "null": 6, "0": 8}


def quarter(number):
    statuses = []
    for working in AT_WORK.values():
        ten = [1] * working + [3] * (10 - working)
        statuses += (ten if number == 1 else [3, *ten[1:-1], 1]) * 4
    regions = [code for code in AT_WORK for _ in range(40)]
    return eph.quarter(2024, number, 120, REGION=regions, ESTADO=statuses)


def population(**sizes):
    rows = [(name, year, size) for name, size in sizes.items() for year in (2024, 2030)]
    frame = pd.DataFrame(rows, columns=["region", "year", "population"])
    return frame.assign(sex="male", age="20-59")


def study(**sizes):
    files = {"microdata/a": quarter(1), "microdata/b": quarter(2)}
    tables = {"life_table": "age,mx\n0+,0.02\n", "population": population(**sizes)}
    return {"settings": SETTINGS} | files | tables


STUDIES = {
    "undisclosed": study(national=2000, NA=1000, null=1000),
    "undisclosed_summed": study(NA=1000, null=1000),
}
