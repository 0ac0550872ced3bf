"""Tables of moves with deaths or as probabilities, and life tables that run on after their end."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.builds import write_study

from worklife.commands.check import review
from worklife.inputs import labels
from worklife.inputs.study import read_study
from worklife.messages import InputError

HEADER = "age,from_status,to_status,probability\n"
SOUND = "50,inactive,inactive,0.7\n50,inactive,active,0.3\n"
COUNTS = (
    "age,link_months,from_status,to_status,count\n20+,12,active,active,70\n"
    "20+,12,active,inactive,10\n20+,12,inactive,inactive,60\n20+,12,inactive,active,20\n"
)
DEATHS = "20+,12,active,dead,20\n20+,12,inactive,dead,20\n"


def notes(study):
    return "\n".join(note.note for note in study.notes)


@pytest.mark.parametrize("name", ["dead", "Deceased", "s_dead", "4 Muerte", "Defunción", "Óbito"])
def test_names_of_death(name):
    assert labels.is_death(name)


@pytest.mark.parametrize(
    "name", ["not dead", "deadline", "mortgage", "retired", "no fallecido", "pensión por muerte"]
)
def test_names_that_are_not_death(name):
    assert not labels.is_death(name)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("50,active,active,0.9\n50,active,inactive,0.2\n" + SOUND, "row 2.*'active'.*up to 1.1"),
        ("50,active,active,0.5\n50,active,inactive,0.2\n" + SOUND, "row 2.*up to 0.7"),
        ("50,active,active,0.9\n50,active,dead,0.05\n" + SOUND, "row 2.*up to 0.95"),
        ("50,active,active,90\n50,active,inactive,10\n" + SOUND, "row 2.*above 1"),
        ("50,active,active,\n50,active,inactive,0.1\n" + SOUND, "row 2.*blank"),
        (SOUND.replace("50", "50-54"), "row 2.*Add a column link_months"),
        (SOUND + "50,dead,active,0.1\n", "row 4.*taken for death"),
        (SOUND + "50,active,active,1\n51,active,active,1\n", "row 2.*age 51 as 'inactive'"),
    ],
)
def test_faulty_probabilities_name_their_row(tmp_path, rows, message):
    with pytest.raises(InputError, match=message):
        read_study(write_study(tmp_path / "s", transition_probabilities=HEADER + rows))


def test_rounded_percentages_are_scaled_and_not_taken_for_deaths(tmp_path):
    text = (
        "Edad;Estado inicial;Estado final;Probabilidad (%)\n50;Activos;Activos;66,6\n"
        "50;Activos;Inactivos;33,3\n50;Inactivos;Activos;20\n50;Inactivos;Inactivos;80\n"
    ).replace("66,6\n", "33,3\n50;Activos;Jubilados;33,3\n")
    study = read_study(
        write_study(tmp_path / "s", "active_statuses: [active]", transition_probabilities=text)
    )
    rows = study.tables["transition_probabilities"].rows
    assert_allclose(rows["probability"], [1 / 3, 1 / 3, 1 / 3, 0.2, 0.8])
    assert "life_table" not in study.tables


def test_check_knows_that_deaths_among_moves_give_a_table(tmp_path):
    write_study(tmp_path / "s" / "with", transition_counts=COUNTS + DEATHS)
    write_study(tmp_path / "s" / "without", transition_counts=COUNTS)
    lacks = [needs["multistate"] for _, needs in review(tmp_path / "s", tmp_path / "out")]
    assert [[need.name for need in needs] for needs in lacks] == [[], ["mortality"]]


def test_causes_of_death_and_pooled_years_are_added(tmp_path):
    header, *moves = (COUNTS + DEATHS.replace("dead", "dead (other)")).splitlines()
    rows = [f"{year},{move}" for year in (2020, 2021) for move in moves]
    text = "\n".join([f"year,{header}", *rows, "2021,20+,12,active,dead (work),50"])
    study = read_study(write_study(tmp_path / "s", "pool_years: 2", transition_counts=text))
    rates = study.tables["life_table"].rows.set_index(["status", "year"])["mx"]
    assert_allclose(rates["active"], -np.log([80 / 100, 160 / 250]))


def test_a_few_deaths_give_no_life_table(tmp_path):
    text = COUNTS + "20+,12,active,dead,3\n"
    study = read_study(write_study(tmp_path / "s", transition_counts=text))
    assert "life_table" not in study.tables
    assert "fewer than 10 deaths" in notes(study)


def test_deaths_that_cannot_end_a_life_table_are_refused(tmp_path):
    text = (COUNTS + DEATHS).replace("20+", "20-59")
    with pytest.raises(InputError, match="how the oldest die"):
        read_study(write_study(tmp_path / "s", transition_counts=text))


def test_a_status_that_nobody_leaves_may_be_death_by_another_name(tmp_path):
    text = COUNTS + "20+,12,active,D,5\n20+,12,active,retired,5\n"
    folder = write_study(tmp_path / "s", "active_statuses: [active]", transition_counts=text)
    assert "nobody leaves 'D'" in notes(read_study(folder))
    assert "'retired'" not in notes(read_study(folder))


def test_the_dead_are_no_population(tmp_path):
    text = "age,status,population\n20+,active,5\n20+,inactive,5\n20+,deceased,1\n"
    with pytest.raises(InputError, match=r"row 4.*taken for death"):
        read_study(write_study(tmp_path / "s", population=text))


@pytest.mark.parametrize(
    ("form", "ages", "after"),
    [
        ("qx", "98,0.4\n99,1\n", "100,\n101,\n"),
        ("qx", "98,0.4\n99,1\n", "100,1\n101+,1\n"),
        ("qx", "98,0.4\n99,1\n", "100,0.9\n101,0\n"),
        ("lx", "98,10\n99,6\n100,0\n", "101,\n102,0\n"),
    ],
)
def test_rows_after_the_last_death_are_left_out(tmp_path, form, ages, after):
    clean, long = (
        read_study(write_study(tmp_path / name, life_table=f"age,{form}\n{rows}"))
        for name, rows in (("clean", ages), ("long", ages + after))
    )
    assert long.tables["life_table"].rows.equals(clean.tables["life_table"].rows)
    assert f"2 rows come after {form} reaches" in notes(long)


@pytest.mark.parametrize(
    ("rows", "message"),
    [("40,1\n41,0.002\n42+,1\n", "all die before"), ("98,\n99,1\n", "the cell is blank")],
)
def test_slips_before_the_end_of_a_life_table_are_still_refused(tmp_path, rows, message):
    with pytest.raises(InputError, match=f"row 2.*{message}"):
        read_study(write_study(tmp_path / "s", life_table=f"age,qx\n{rows}"))
