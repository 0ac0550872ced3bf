"""A message keeps its values on the way through a table, and each language words them its way."""

import errno
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from worklife import InputError
from worklife.messages import About, Message, Note, SeveralErrors, language, listing, spans, term

NO_BREAK = "\N{NO-BREAK SPACE}"
# A full stop, an English word, and the marks of the catalogue's own syntax.
AWKWARD_NAMES = ["Depto. Capital (14)", "Norte and Sur (3)", "{rows} | a=b", "1.5 male"]


@pytest.mark.parametrize(
    ("value", "form", "english", "spanish"),
    [
        (2024, "", "2024", "2024"),
        (1234567, ",", "1,234,567", f"1{NO_BREAK}234{NO_BREAK}567"),
        (1234.56, ",.1f", "1,234.6", f"1{NO_BREAK}234,6"),
        (0.5, "+.2f", "+0.50", "+0,50"),
        (-0.001, ".1f", "0.0", "0,0"),
        (-2.25, "g", "-2.25", "-2,25"),
        (15.0, "", "15", "15"),
        (0.1234, ".1%", "12.3 %", "12,3 %"),
    ],
)
def test_numbers_take_the_marks_of_the_language(value, form, english, spanish):
    assert language("en").number(value, form) == english
    assert language("es").number(value, form) == spanish


@given(st.floats(-1e12, 1e12), st.integers(0, 6))
def test_english_numbers_are_rounded_as_python_rounds_them(value, decimals):
    assert language("en").number(value, f",.{decimals}f") == f"{value:z,.{decimals}f}"


def test_a_count_chooses_its_plural():
    said = [
        language("es")("universe.rows_left_out", rows=rows, total=12000, outcome="age_unknown")
        for rows in (1, 2)
    ]
    assert said == [
        f"Se excluye 1 de 12{NO_BREAK}000 filas: edad desconocida.",
        f"Se excluyen 2 de 12{NO_BREAK}000 filas: edad desconocida.",
    ]


@pytest.mark.parametrize("name", AWKWARD_NAMES)
def test_a_users_name_stays_as_it_is_in_a_spanish_sentence(name):
    group = Message("phrase.group", region=name, subgroup="all", year=2020, sex="male")
    said = language("es")("thin_data.tiny_populations", count=1, example=group)
    assert said.startswith("1 población se basa en menos de 100 entrevistas")
    assert f"como {name} 2020 hombres." in said


def test_lists_are_cut_short_in_each_language():
    assert str(listing("abcabc", most=2)) == "a, b and 1 more"
    assert language("es").say(listing([term("female"), "b", "c"], most=2)) == "mujeres, b y 1 más"
    assert str(spans([2003, 2005, 2004, 2010])) == "2003-2005, 2010"


@given(st.text(), st.integers(-(2**62), 2**62), st.floats(allow_nan=False))
def test_a_note_comes_back_from_its_row(text, whole, fraction):
    values = [np.int64(whole), np.float64(fraction), np.True_, None]
    message = Message("phrase.list", items=[listing([text]), *values])
    note = Note("study", "warning", message, "a.csv", About("projection", link_months=3))
    assert Note.from_row(note.as_row()) == note


def test_an_error_names_its_place_in_the_language_of_the_study():
    error = InputError("a.csv", Message("error.more", more=3), row=7, column="sex")
    assert str(error) == "a.csv, row 7, column sex: and 3 more. Mend those above, and check again."
    assert str(error.in_language("es")).startswith("a.csv, fila 7, columna sex: y 3 más. Corrija")
    denied = InputError.of_system(OSError(errno.EACCES, "Permission denied", "b.csv"), "")
    assert str(denied) == "b.csv: permission denied. Close it, or allow access."
    assert str(denied.in_language("es")).startswith("b.csv: acceso denegado.")


def test_a_program_may_raise_an_error_in_its_own_words():
    error = InputError("a.csv", "the {rate} is wrong", "Mend it.", 3, "rate")
    assert str(error) == "a.csv, row 3, column rate: the {rate} is wrong. Mend it."
    assert error.args == (str(error),)


def test_several_errors_come_back_from_a_table_or_another_process():
    faults = [InputError("a.csv", "it is wrong", "Mend it.", row=row) for row in (2, 3)]
    several = SeveralErrors("a.csv", faults)
    for again in (InputError.of_message(several.message), pickle.loads(pickle.dumps(several))):
        assert list(map(str, again.faults)) == list(map(str, faults))
