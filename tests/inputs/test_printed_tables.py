"""Rows of units, subtotals and periods, as offices print them. Every figure is invented."""

import pytest
from support.builds import write_study

from worklife.inputs.study import read_study
from worklife.messages import InputError

PARTS = "0-14;1000\n15-39;2000\n40-64;3000\n65+;4000\n"
PEOPLE = [1000, 2000, 3000, 4000]
BY_STATUS = "edad;condición;población\n15+;Ocupados;5\n15+;Desocupados;1\n15+;Inactivos;4\n"
MOVES = "age;link_months;from_status;to_status;count\n" + "".join(
    f"15+;3;{row}\n"
    for row in ("active;active;8", "active;inactive;2", "inactive;inactive;6", "inactive;active;1")
)


@pytest.mark.parametrize(
    ("name", "text", "column", "expected", "note"),
    [
        ("population", f"Edad;Población\n(años);(personas)\n{PARTS}", None, PEOPLE, "the units"),
        ("population", "Edad;H;M\n;miles;miles\n0+;1,5;2\n", None, [1500, 2000], "the units"),
        ("population", "Edad;H;M\n(En miles);;\n0+;1,5;2\n", None, [1500, 2000], "the units"),
        ("population", "Año;Edad;H;M\n2020;0+;1;2\nTotal;;1;2\n", None, [1, 2], "whole table"),
        ("participation", "Edad;Tasa\nAños;%\n15+;45,1\n", "rate", [0.451], "the units"),
        (
            "participation",
            "Tasas de actividad (%)\nAño;Sexo;De 15 a 24;25 y más;Total\n2020;Mujeres;30,5;60;51\n",
            "rate",
            [0.305, 0.6],
            "as rate by age",
        ),
        (
            "population",
            "Región;0;1;2+;Total\nA;1;2;3;6\nB;10;20;30;60\nTotal;11;22;33;66\n",
            None,
            [1, 10, 2, 20, 3, 30],
            "as population by age",
        ),
        ("population", "Sexo;0-14;15+;No especificado\nMujer;1;2;3\n", None, [1, 2, 3], "by age"),
        ("life_table", "Edad;mx\n;por 1000\n0+;20\n", "mx", [0.02], "the units"),
        (
            "population",
            f"Edad;Población\nTotal;10000\n15 y más;9000\n15-64;5000\n{PARTS}",
            None,
            PEOPLE,
            "2 subtotals are left out: 15+, 15-64. Their counts agree",
        ),
        (
            "population",
            "Edad;Total;H;M\n0;3;1;2\n1-4;7;3;4\n0-4;10;4;6\n5+;11;5;6\nTotal;21;9;12\n",
            None,
            [1, 3, 5, 2, 4, 6],
            "0-4",
        ),
        (
            "population",
            f"Edad;Población\n15 y más;9050\n{PARTS}No especificado;50\n",
            None,
            [*PEOPLE, 50],
            "15+",
        ),
        ("participation", "age;rate\n15+;.6\n15-64;.7\n65+;.1\n", "rate", [0.7, 0.1], "15+"),
        ("population", BY_STATUS + "15+;Total;10\n", None, [5, 1, 4], "1 total over status"),
        (
            "population",
            BY_STATUS + "15+;PEA;6\n15+;Total;10\nTotal;Total;10\nTotal;PEA;6\n",
            None,
            [5, 1, 4],
            "left out: active",
        ),
        ("transition_counts", MOVES + "15+;3;active;Total;10\n", "count", [8, 2, 6, 1], "1 tot"),
        (
            "life_table",
            "periodo;edad;mx\n1950-1955;0+;.02\n2015-2019;0+;.01\n",
            "year",
            [1953, 2017],
            "1950-1955 as 1953",
        ),
        ("fertility", "age;1950-1955;1955-1960\n15-49;.2;.1\n", "year", [1953, 1958], "as 1958"),
        (
            "WPP2019_Life_Table_Medium",
            "LocID,Location,Variant,Time,MidPeriod,Sex,AgeGrp,AgeGrpStart,AgeGrpSpan,lx,Lx\n"
            "1,A,Medium,2015-2020,2018,Male,0,0,1,100000,99000\n"
            "1,A,Medium,2015-2020,2018,Male,1+,1,-1,98000,7000000\n",
            "year",
            [2018, 2018],
            "2015-2020 as 2018",
        ),
    ],
)
def test_it_is_read_with_a_note(tmp_path, name, text, column, expected, note):
    study = read_study(write_study(tmp_path, **{name: text}))
    [table] = study.tables.values()
    assert list(table.rows[column or name]) == expected
    assert note in " ".join(told.note for told in study.notes)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("population", f"Edad;Población\n15-64;5100\n{PARTS}", "row 2.*5100.*add up to 5000"),
        ("population", "Edad;Población (miles)\n0-9;35\n0-4;10\n5-9;20\n", "add up to 30"),
        ("population", f"Edad;Población\n15-59;5000\n{PARTS}", "an earlier row has the same"),
        ("population", f"Edad;Población\n20-64;5000\n{PARTS}", "overlaps"),
        ("participation", "age;rate\n15+;.6\n15-39;.7\n40-64;.8\n", "an earlier row has the same"),
        ("population", BY_STATUS + "15+;Total;14\n", "row 5.*add up to 10"),
        ("population", BY_STATUS + "15+;PEA;9\n", "row 5.*add up to 6"),
        ("population", BY_STATUS + "0-14;;9\n", "row 5.*children are inactive"),
        ("participation", "Edad;Población;PEA\n;miles;\n15+;9;5\n", "row 2, column PEA.*blank"),
        ("participation", "Edad;Tasa (%)\n;por mil\n15+;45\n", "percent, and this row per thous"),
        ("population", "Edad (miles);Población\n0+;7\n", "holds no figures"),
        ("population", "Año;Edad;Población\n2020;0+;1\nTotal;;9\n", "row 3.*add up to 1"),
        ("deaths", "year;age;deaths\n1950-1955;0+;7\n", "could be a sum"),
    ],
)
def test_it_is_refused(tmp_path, name, text, message):
    with pytest.raises(InputError, match=message):
        read_study(write_study(tmp_path, **{name: text}))


@pytest.mark.parametrize("code", ["N", "DE", "IN"])
def test_a_regions_code_is_not_a_row_of_units(tmp_path, code):
    study = read_study(write_study(tmp_path, regions=f"region,parent\n{code},\n1,{code}\n"))
    assert study.regions.level("1") == 2
