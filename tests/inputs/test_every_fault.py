"""One pass tells every fault of a study, and each only once."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import eph
from support.builds import write_study

from worklife.commands.check import review
from worklife.inputs.study import inspect_study


def faults(tmp_path, text=None, **files):
    [(study, _)] = review(write_study(tmp_path / "s", text or "", **files), tmp_path / "out")
    return [str(error) for error in study.errors]


def assert_told(found, expected):
    assert [
        fault for fault in expected if not any(re.search(fault, line) for line in found)
    ] == [], found
    assert len(found) == len(expected), found


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        (
            "participation",
            "sex,age,rate\nmale,15,x\nboy,16,.1\nmale,young,-1e\nmale,18,y\nmale,19,\nmale,20,7\n",
            [
                r"row 2, column rate: 'x' is not a number.*likewise rows 4-5\)",
                "row 3, column sex: 'boy'",
                "row 4, column age: 'young'",
                "row 6, column rate: the cell is blank",
                "row 7, column rate: the number is above 1",
            ],
        ),
        (
            "participation",
            "age,active,population\n15,1,2\n15,1,2\n17,x,2\n18,3,2\n19,1,-2\n",
            [
                "row 3: an earlier row",
                "row 4, column active: 'x'",
                "row 4.*ages 16 to 16 are missing",
                "row 5, column active: more are active",
                "row 6, column population: the number is negative",
            ],
        ),
        (
            "population",
            "Edad;H;M\n0-14;x;1\n15+;2;y\nTotal;5;6\n",
            ["row 2, column H: 'x'", "row 3, column M: 'y'"],
        ),
        (
            "participation",
            "sexx,rat\nmale,.1\n",
            ["column sexx: .*'sex'", "column rat: .*'rate'", "no column of ages"],
        ),
        ("life_table", "age,lx\n0,100\n1,-5\n2,50\n", ["row 3, column lx: .*negative"]),
        ("regions", "region,parent\na,\na,\nb,z\n", ["row 3.*twice", "row 4, column parent"]),
    ],
)
def test_a_table(tmp_path, name, text, expected):
    assert_told(faults(tmp_path, **{name: text}), expected)


def test_the_list_of_one_file_is_capped(tmp_path):
    found = faults(tmp_path, population="age,population\n" + "0,1,2\n" * 25)
    assert len(found) == 21
    assert found[-1].startswith("s/population.csv: and 5 more")


def test_wrong_settings_do_not_hide_or_invent_other_faults(tmp_path):
    found = faults(
        tmp_path,
        "estimator: best\npool_year: 2\ndecimal_mark: comma\n"
        "projection: {horizont: 2050, scenarios: {low: {method: matrix}}}",
        population="age;scenario;population\n0+;low;1.234\n",
        **{"microdata/a": eph.quarter(2024, 1, CH04=3)},
    )
    assert_told(found, ["`estimator`", "`pool_year`", "`projection.horizont`", "column CH04"])


def test_person_files(tmp_path):
    files = {
        "microdata/a": eph.quarter(2024, 1).drop(columns=["ESTADO", "PONDERA"]),
        "microdata/b": eph.quarter(2024, 5, CH04=3, ESTADO=[1, 7, 8] * 10, PONDERA="x"),
    }
    expected = [
        "a.csv, column ESTADO: the column is missing",
        "a.csv, column PONDERA: the column is missing",
        "b.csv, row 2, column ANO4, TRIMESTRE: '5'",
        "b.csv, row 2, column CH04: '3'",
        "b.csv, row 3, column ESTADO: '7'.*likewise '8'",
        "b.csv, row 2, column PONDERA: 'x'",
    ]
    assert_told(faults(tmp_path, **files), expected)


@pytest.mark.parametrize(
    ("work", "expected"),
    [
        ({"microdata/a": eph.quarter(2024, 1)}, ["life_table.csv: ages 15 to 19 are missing"]),
        ({"participation": "age,rate\n12-19,.1\n20+,.5\n"}, ["ages 12 to 19 are missing"]),
        ({"participation": "age,rate\n0-19,0\n20+,.5\n"}, []),
    ],
)
def test_mortality_that_starts_too_late(tmp_path, work, expected):
    assert_told(faults(tmp_path, life_table="age,mx\n20+,.02\n", **work), expected)


SOUND = {
    "population": "sex,age,status,population|male,0-14,active,1|male,0-14,inactive,2"
    "|male,15+,active,3|male,15+,inactive,4",
    "life_table": "year,age,lx,person_years|2020,0,100,95|2020,1,90,85|2020,2+,80,400",
    "transition_rates": "age_start,from_status,to_status,rate|15,active,inactive,.1"
    "|20,inactive,active,.2",
    "fertility": "region,age_start,age_end,status,rate|a,15,19,,.1|a,20,24,,.1",
    "migration": "age,to_region,rate|0-14,b,.1|15+,b,.2",
}
SLIPS = ["", "x", "-1", "0", "Total", "0+", "%", "1,234", "1950-1955", "unknown"]


@settings(derandomize=True, database=None, deadline=None, max_examples=40)
@given(
    name=st.sampled_from(list(SOUND)),
    slips=st.lists(st.tuples(st.integers(0, 3), st.integers(0, 4), st.sampled_from(SLIPS))),
)
def test_reading_past_a_fault_never_crashes(tmp_path_factory, name, slips):
    header, *rows = (line.split(",") for line in SOUND[name].split("|"))
    for row, column, text in slips:
        rows[row % len(rows)][column % len(header)] = text
    text = "\n".join(map(";".join, [header, *rows]))
    study = inspect_study(write_study(tmp_path_factory.mktemp("s"), **{name: text}))
    assert study.errors or len(study.tables[name].rows)
