"""Warnings in Spanish. Every test's build also checks that its own are in the catalogue."""

import re

import pytest

from worklife.inputs.settings import BUILT_IN_LAYOUTS, built_in_layout
from worklife.report.translation import catalogue_texts, translated


@pytest.mark.parametrize(
    ("english", "spanish"),
    [
        (
            "`attrition: rake` would move the years active at 15 by 0.25 on average, and at most "
            "by -1.50 (1.2 2020 female and 3 more). See attrition_effects.",
            "`attrition: rake` cambiaría los años de vida activa a los 15 en 0,25 de media, y como "
            "máximo en -1,50 (1.2 2020 mujeres y 3 más). Véase attrition_effects.",
        ),
        (
            "Needs the fertility of Gustavo A. Madero (9005) female, Gral. Bravo (19020) female.",
            "Requiere la fecundidad de Gustavo A. Madero (9005) mujeres, Gral. Bravo (19020) "
            "mujeres.",
        ),
        (
            "Needs the participation of both sexes.",
            "Requiere la participación de ambos sexos.",
        ),
        (
            r"No region has the type '{type} \1 male' of the targets.",
            r"Ninguna región tiene el tipo '{type} \1 male' de las metas.",
        ),
        (
            "No life table fits Malé 2020 male, female_led 2020 male, so there is no working life "
            "table.",
            "Ninguna tabla de vida corresponde a Malé 2020 hombres, female_led 2020 hombres, así "
            "que no hay tabla de vida activa.",
        ),
    ],
)
def test_figures_are_written_in_spanish_and_names_are_kept(english, spanish):
    assert translated(english, "es") == (spanish, "es")
    assert translated(english, "en") == (english, "en")


def test_a_warning_with_an_unknown_sentence_stays_whole():
    warning = "Do not quote the results by sex. Nor by age."
    assert translated(warning, "es") == (warning, "en")


def test_every_sentence_is_reached_and_keeps_all_its_figures():
    for english, spanish in catalogue_texts("es")["sentences"].items():
        fields = set(re.findall(r"\{(\w+)", english))
        assert set(re.findall(r"\{(\w+)", spanish)) == fields
        values = {name: f"<{name}>" for name in fields}
        expected = re.sub(r":(number|words)", "", spanish).format(**values)
        assert translated(english.format(**values), "es").text == expected


def test_the_layouts_warnings_have_their_spanish():
    layouts = map(built_in_layout, BUILT_IN_LAYOUTS)
    warnings = [own for layout in layouts for own in layout.warnings.values()]
    assert {translated(own, "es").language for own in warnings} == {"es"}
