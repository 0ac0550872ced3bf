"""What is plausible. docs/plausibility.md gives each range beside the extremes of real data.

The order matters: later rules of a subject pass over a place and year that one has blamed.
"""

from worklife.methods.plausibility.rules import Change, Gap, Level, LevelByAge, Rule

# Three standard errors, in a sample of one: of the logarithm of a count, and of a share at most.
OF_A_COUNT, OF_A_SHARE = 3.0, 1.5


def _decimal(figure: float) -> str:
    return f"{figure:.1f}"


def _times(figure: float) -> str:
    return f"{figure:.2g}" if 0.001 < figure < 100 else f"{figure:.0f}"


def _percent(figure: float) -> str:
    return f"{100 * figure:.1f}\N{NO-BREAK SPACE}%"


def _points(figure: float) -> str:
    return f"{100 * abs(figure):.0f}"


def _people(figure: float) -> str:
    """With spaces between thousands, which read the same in every language."""
    return f"{figure:,.0f}".replace(",", "\N{NO-BREAK SPACE}")


_IN_RANGE = "is {figure}, where {low} to {high} is plausible."
_CELL = "Check that cell for a misplaced digit."
_SWAPPED = "Check that the sexes are not swapped."
_SAME_WAY = "Check that those dates are whole, and have the same units and definitions."
_ACTIVE = "Check that these are the active, and that no share was divided by 100 twice."
_MOVES = "Check the units of the rates, and which statuses count as active."
_ASSUMED = "Check the units of migration, fertility and the scenario's assumptions."

_MORTALITY: list[Rule] = [
    LevelByAge(
        measure="life_expectancy",
        subject="mortality",
        by_age={0: (15, 105), 15: (15, 90), 65: (4, 42), 85: (1.5, 20), 100: (0.4, 8)},
        shown=_decimal,
        finding="In the age group {ages} of {who}, life expectancy " + _IN_RANGE,
        remedy="Check the mortality of that group and the older ones, and its unit.",
    ),
    Level(
        measure="death_rate_of_one_age",
        subject="mortality",
        whole=(1 / 4, 4),
        parts=(1 / 6, 6),
        is_ratio=True,
        shown=_times,
        finding="The death rate at {ages} of {who} is {figure} times that of the ages beside it.",
        remedy=_CELL,
    ),
    Level(
        measure="mortality_of_the_sexes",
        subject="mortality",
        whole=(-25, 2.5),
        parts=(-30, 5),
        shown=_decimal,
        finding="In {who}, men's life expectancy less women's " + _IN_RANGE,
        remedy=_SWAPPED,
    ),
    Change(
        measure="life_expectancy_change",
        subject="mortality",
        whole=(6, 0.7),
        parts=(10, 0.7),
        shown=_decimal,
        finding="The life expectancy at {age} of {series} jumps: {path}.",
        remedy=_SAME_WAY,
    ),
    Level(
        measure="life_expectancy_so_far",
        subject="mortality",
        whole=(15, 77),
        parts=(15, 80),
        shown=_decimal,
        finding="In the age group {ages} of {who}, life expectancy " + _IN_RANGE,
        remedy="Check that death rates (mx) are not headed as probabilities (qx).",
    ),
]

_POPULATION: list[Rule] = [
    Gap(
        measure="population",
        subject="population",
        finding="The population of {series} lacks {when}, unlike that of the others.",
        remedy="Add those rows, or check that the name is the same in every year.",
    ),
    Change(
        measure="population",
        subject="population",
        whole=(0.1, 0.045),
        parts=(0.25, 0.08),
        is_ratio=True,
        chance=OF_A_COUNT,
        shown=_people,
        finding="The population of {series} jumps: {path}.",
        remedy=_SAME_WAY,
    ),
    Level(
        measure="population",
        subject="population",
        whole=(1, 1e10),
        parts=(0, 1e10),
        shown=_people,
        finding="The population of {who} " + _IN_RANGE,
        remedy="Check its unit, or the decimals of the weights.",
    ),
    Level(
        measure="population_beside_table",
        subject="population",
        whole=(1 / 300, 3),
        parts=(1 / 300, 10),
        is_ratio=True,
        shown=_times,
        finding="The people behind the participation of {who} are {figure} times those of the "
        "population table.",
        remedy="Check that both are in persons, not in thousands, and of the same area.",
    ),
    Level(
        measure="sex_ratio",
        subject="population",
        whole=(0.6, 4),
        parts=(0.3, 6),
        is_ratio=True,
        chance=OF_A_COUNT,
        shown=_times,
        finding="In {who}, the number of men for each woman " + _IN_RANGE,
        remedy="Check that both sexes are whole and in the same unit.",
    ),
    Level(
        measure="sex_ratio_of_the_old",
        subject="population",
        whole=(0, 1.4),
        is_ratio=True,
        chance=OF_A_COUNT,
        shown=_times,
        finding="In {who}, men of 75 and over are {figure} times as many as the women and the "
        "younger ages suggest.",
        remedy=_SWAPPED,
    ),
    Level(
        measure="population_of_one_age",
        subject="population",
        whole=(1 / 3, 3),
        parts=(1 / 5, 5),
        is_ratio=True,
        chance=OF_A_COUNT,
        shown=_times,
        finding="The population aged {ages} of {who} is {figure} times that of the ages beside it.",
        remedy=_CELL,
    ),
    Level(
        measure="total_fertility",
        subject="fertility",
        whole=(0.5, 9.5),
        parts=(0.2, 12),
        shown=_decimal,
        finding="In {who}, the number of children a woman bears " + _IN_RANGE,
        remedy="Give births per woman and year, not per age group.",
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
        finding="In {who}, women of 25-54 are more active than men by {figure} points.",
        remedy="Check that the sexes are not swapped, and that these are the active.",
    ),
    Level(
        measure="participation_of_men",
        subject="participation",
        whole=(0.5, 1),
        parts=(0.2, 1),
        chance=OF_A_SHARE,
        shown=_percent,
        finding="The participation at 25-54 of {who} " + _IN_RANGE,
        remedy=_ACTIVE,
    ),
    Level(
        measure="participation_of_women",
        subject="participation",
        whole=(0.02, 1),
        shown=_percent,
        finding="The participation at 25-54 of {who} " + _IN_RANGE,
        remedy=_ACTIVE,
    ),
    Level(
        measure="participation_of_one_age",
        subject="participation",
        whole=(-0.3, 0.3),
        parts=(-0.5, 0.5),
        chance=OF_A_SHARE,
        shown=_points,
        finding="The participation at {ages} of {who} is {figure} points from that of the ages "
        "beside it.",
        remedy=_CELL,
    ),
    Change(
        measure="participation_change",
        subject="participation",
        whole=(0.1, 0.02),
        parts=(0.2, 0.03),
        chance=OF_A_SHARE,
        shown=_percent,
        finding="The participation at 25-54 of {series} jumps: {path}.",
        remedy=_SAME_WAY,
    ),
    Change(
        measure="survey_participation",
        subject="participation",
        whole=(0.03, 0.02),
        parts=(0.15, 0.03),
        chance=OF_A_SHARE,
        shown=_percent,
        finding="The share active in {series} jumps: {path}.",
        remedy=_SAME_WAY,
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
            finding="From age {age}, the number of years active of {who} " + _IN_RANGE,
            remedy=_MOVES,
        )
        for sex, least, least_of_a_part in (("men", 15, 5), ("women", 1, 0))
    ),
    Change(
        measure="working_years_change",
        subject="results",
        rests_on=("mortality", "participation"),
        whole=(7, 1),
        shown=_decimal,
        finding="The years active from age {age} of {series} jump: {path}.",
        remedy=_SAME_WAY,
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
        finding="The projected population of {series} changes too fast: {path}.",
        remedy=_ASSUMED,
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
        finding="The projected share active in {series} changes too fast: {path}.",
        remedy="Check the rates, the targets and the scenario's assumptions.",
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
        finding="The projected labour force of {series} jumps: {path}.",
        remedy="Check the population, the targets and the scenario's assumptions for those years.",
    ),
]

RULES = [*_MORTALITY, *_POPULATION, *_PARTICIPATION, *_RESULTS]
