"""What is plausible. docs/plausibility.md gives each range beside the extremes of real data.

The order matters: later rules of a subject pass over a place and year that one has blamed.
"""

from worklife.messages import Message
from worklife.methods.plausibility.rules import Change, Gap, Level, LevelByAge, Rule

# Three standard errors, in a sample of one: of the logarithm of a count, and of a share at most.
OF_A_COUNT, OF_A_SHARE = 3.0, 1.5


def _decimal(figure: float) -> Message:
    return Message("plausibility.decimal", figure=figure)


def _times(figure: float) -> Message:
    if 0.001 < figure < 100:
        return Message("plausibility.two_digits", figure=figure)
    return Message("plausibility.whole_number", figure=figure)


def _percent(figure: float) -> Message:
    return Message("plausibility.percent", figure=100 * figure)


def _points(figure: float) -> Message:
    return Message("plausibility.whole_number", figure=100 * abs(figure))


def _people(figure: float) -> str:
    """With spaces between thousands, which read the same in every language."""
    return f"{figure:,.0f}".replace(",", "\N{NO-BREAK SPACE}")


_MORTALITY: list[Rule] = [
    LevelByAge(
        measure="life_expectancy",
        subject="mortality",
        by_age={0: (15, 105), 15: (15, 90), 65: (4, 42), 85: (1.5, 20), 100: (0.4, 8)},
        shown=_decimal,
        code="plausibility.life_expectancy",
        names_ages=True,
    ),
    Level(
        measure="death_rate_of_one_age",
        subject="mortality",
        whole=(1 / 4, 4),
        parts=(1 / 6, 6),
        is_ratio=True,
        shown=_times,
        code="plausibility.death_rate_of_one_age",
        names_ages=True,
    ),
    Level(
        measure="mortality_of_the_sexes",
        subject="mortality",
        whole=(-25, 2.5),
        parts=(-30, 5),
        shown=_decimal,
        code="plausibility.mortality_of_the_sexes",
    ),
    Change(
        measure="life_expectancy_change",
        subject="mortality",
        whole=(6, 0.7),
        parts=(10, 0.7),
        shown=_decimal,
        code="plausibility.life_expectancy_change",
    ),
    Level(
        measure="life_expectancy_so_far",
        subject="mortality",
        whole=(15, 77),
        parts=(15, 80),
        shown=_decimal,
        code="plausibility.life_expectancy_so_far",
        names_ages=True,
    ),
]

_POPULATION: list[Rule] = [
    Gap(
        measure="population",
        subject="population",
        code="plausibility.population_lacks_years",
    ),
    Change(
        measure="population",
        subject="population",
        whole=(0.1, 0.045),
        parts=(0.25, 0.08),
        is_ratio=True,
        chance=OF_A_COUNT,
        shown=_people,
        code="plausibility.population_change",
    ),
    Level(
        measure="population",
        subject="population",
        whole=(1, 1e10),
        parts=(0, 1e10),
        shown=_people,
        code="plausibility.population",
    ),
    Level(
        measure="population_beside_table",
        subject="population",
        whole=(1 / 300, 3),
        parts=(1 / 300, 10),
        is_ratio=True,
        shown=_times,
        code="plausibility.population_beside_table",
    ),
    Level(
        measure="sex_ratio",
        subject="population",
        whole=(0.6, 4),
        parts=(0.3, 6),
        is_ratio=True,
        chance=OF_A_COUNT,
        shown=_times,
        code="plausibility.sex_ratio",
    ),
    Level(
        measure="sex_ratio_of_the_old",
        subject="population",
        whole=(0, 1.4),
        is_ratio=True,
        chance=OF_A_COUNT,
        shown=_times,
        code="plausibility.sex_ratio_of_the_old",
    ),
    Level(
        measure="population_of_one_age",
        subject="population",
        whole=(1 / 3, 3),
        parts=(1 / 5, 5),
        is_ratio=True,
        chance=OF_A_COUNT,
        shown=_times,
        code="plausibility.population_of_one_age",
        names_ages=True,
    ),
    Level(
        measure="total_fertility",
        subject="fertility",
        whole=(0.5, 9.5),
        parts=(0.2, 12),
        shown=_decimal,
        code="plausibility.total_fertility",
    ),
]

_PARTICIPATION: list[Rule] = [
    Level(
        measure="participation_of_the_sexes",
        subject="participation",
        whole=(-1, 0.05),
        parts=(-1, 0.15),
        chance=OF_A_SHARE,
        shown=_points,
        code="plausibility.participation_of_the_sexes",
    ),
    Level(
        measure="participation_of_men",
        subject="participation",
        whole=(0.5, 1),
        parts=(0.2, 1),
        chance=OF_A_SHARE,
        shown=_percent,
        code="plausibility.participation",
    ),
    Level(
        measure="participation_of_women",
        subject="participation",
        whole=(0.02, 1),
        shown=_percent,
        code="plausibility.participation",
    ),
    Level(
        measure="participation_of_one_age",
        subject="participation",
        whole=(-0.3, 0.3),
        parts=(-0.5, 0.5),
        chance=OF_A_SHARE,
        shown=_points,
        code="plausibility.participation_of_one_age",
        names_ages=True,
    ),
    Change(
        measure="participation_change",
        subject="participation",
        whole=(0.1, 0.02),
        parts=(0.2, 0.03),
        chance=OF_A_SHARE,
        shown=_percent,
        code="plausibility.participation_change",
    ),
    Change(
        measure="survey_participation",
        subject="participation",
        whole=(0.03, 0.02),
        parts=(0.15, 0.03),
        chance=OF_A_SHARE,
        shown=_percent,
        code="plausibility.survey_participation",
    ),
]

_RESULTS: list[Rule] = [
    *(
        Level(
            measure=f"working_years_of_{sex}",
            subject="results",
            rests_on=("mortality", "participation"),
            whole=(least, 70),
            parts=(least_of_a_part, 75),
            shown=_decimal,
            code="plausibility.working_years",
        )
        for sex, least, least_of_a_part in (("men", 15, 5), ("women", 1, 0))
    ),
    Change(
        measure="working_years_change",
        subject="results",
        rests_on=("mortality", "participation"),
        whole=(7, 1),
        shown=_decimal,
        code="plausibility.working_years_change",
    ),
    Change(
        measure="projected_population",
        subject="results",
        rests_on=("mortality", "fertility", "population"),
        whole=(0.15, 0.04),
        parts=(0.3, 0.08),
        from_first=True,
        is_ratio=True,
        chance=OF_A_COUNT,
        shown=_people,
        code="plausibility.projected_population",
    ),
    Change(
        measure="projected_participation",
        subject="results",
        rests_on=("population", "participation"),
        whole=(0.15, 0.005),
        parts=(0.3, 0.01),
        from_first=True,
        chance=OF_A_SHARE,
        shown=_percent,
        code="plausibility.projected_participation",
    ),
    Change(
        measure="projected_active",
        subject="results",
        rests_on=("mortality", "fertility", "population", "participation"),
        whole=(0.1, 0.045),
        parts=(0.25, 0.08),
        is_ratio=True,
        chance=OF_A_COUNT,
        shown=_people,
        code="plausibility.projected_active",
    ),
]

RULES = [*_MORTALITY, *_POPULATION, *_PARTICIPATION, *_RESULTS]
