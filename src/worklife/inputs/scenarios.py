"""The `projection` section of `study.yml`: its years, assumptions and scenarios."""

from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, field_validator, model_validator

from worklife.inputs import labels
from worklife.inputs.layout import Section, Text
from worklife.inputs.text import fold
from worklife.messages import Message, MessageError, listing, suggestion
from worklife.registry.methods import METHODS

BASE_SCENARIO = "base"
USUAL_PENSION_AGE = 65

PensionAge = Annotated[int, Field(ge=30, le=100)]
Year = Annotated[int, Field(ge=1700, le=2400)]
Number = Annotated[float, Field(allow_inf_nan=False)]
OneOrMore = BeforeValidator(lambda value: value if isinstance(value, list) else [value])


PROJECTION_METHODS = {
    method.name: method for method in METHODS if method.family.kind == "projection"
}
if TYPE_CHECKING:
    MethodName = str
    PresetName = str
else:
    MethodName = Literal[tuple(PROJECTION_METHODS)]
    PresetName = Literal[tuple(name for method in METHODS for name in method.presets)]


class Trajectory(Section):
    """The value of an assumption for some of the population: constant, or by year."""

    sex: Literal["female", "male"] | None = Field(
        None, description="The sex that it holds for. Default: both."
    )
    ages: Text | None = Field(
        None, description="The ages that it holds for, such as 15-24 or 65+. Default: all."
    )
    region: Text | None = Field(
        None, description="The region that it holds for, with the regions within it. Default: all."
    )
    subgroup: Text | None = Field(None, description="The subgroup that it holds for. Default: all.")
    value: dict[Year, Number] | Number = Field(
        description="A number, or numbers by year that straight lines join."
    )

    @field_validator("ages")
    @classmethod
    def _an_age_group(cls, ages: str | None) -> str | None:
        first, last = labels.age_group(ages or "0")
        if last is not None and last < first:
            raise MessageError(Message("scenarios.ages_reversed", ages=ages))
        return ages

    @property
    def values(self) -> list[float]:
        return list(self.value.values()) if isinstance(self.value, dict) else [self.value]


def _as_trajectories(written: Any) -> Any:
    """An assumption may be a number, values by year, either of those by sex, or a whole list."""
    if isinstance(written, dict) and written and set(written) <= {"female", "male"}:
        return [{"sex": sex, "value": value} for sex, value in written.items()]
    if isinstance(written, list):
        return written
    return [written if isinstance(written, dict) and "value" in written else {"value": written}]


def _limits(low: float, high: float, *same_across: str) -> AfterValidator:
    """The range of an assumption's values, and the keys by which it may not differ."""

    def check(trajectories: list[Trajectory]) -> list[Trajectory]:
        for trajectory in trajectories:
            values = trajectory.values
            if not values or not all(low <= value <= high for value in values):
                raise MessageError(Message("scenarios.out_of_range", low=low, high=high))
            if keys := [key for key in same_across if getattr(trajectory, key)]:
                raise MessageError(Message("scenarios.cannot_differ", key=keys[0]))
        return trajectories

    return AfterValidator(check)


_AsWritten = list[Trajectory] | dict[str, Any] | float
Trajectories = Annotated[
    list[Trajectory], BeforeValidator(_as_trajectories, json_schema_input_type=_AsWritten)
]
Factor = Annotated[Trajectories, _limits(0, 100)]


class Assumptions(Section):
    """What a projection assumes. The registry says which method takes which."""

    # Every method
    pension_age: PensionAge = Field(
        USUAL_PENSION_AGE,
        description="The age at which participation may drop at once, when age groups are split "
        "into single ages. It raises nothing. Default: the study's pension_age.",
    )
    pension_age_rise: Annotated[Trajectories, _limits(0, 15, "ages")] = Field(
        [], description="The years by which people leave work later than they otherwise would."
    )
    exits_shift_from: int = Field(
        55, ge=40, le=80, description="The first age that pension_age_rise moves."
    )

    # Several methods
    preset: PresetName | None = Field(
        None,
        description="A publication's assumptions, which those that you state overrule. Default: "
        "the scenario's name, if that is a preset.",
    )
    cohort_ratios: Literal["parent", "own", "none"] | None = Field(
        None,
        description="Whose cohort change ratios continue a population past its table: the area "
        "above's (parent), its own, or none. Default: parent in target_interpolation,"
        " and otherwise none.",
    )
    convergence_year: Year | None = Field(
        None,
        description="The year by which regions lose their difference from the whole. Default: 40 "
        "years after the base year.",
    )
    entry_factor: Factor = Field(
        [], description="The factor that multiplies the rates of entry into the labour force."
    )
    exit_factor: Factor = Field(
        [], description="The factor that multiplies the rates of exit from the labour force."
    )

    # cohort_component and matrix
    step: Literal[1, 5] | None = Field(
        None,
        description="The years in each step. Default: 1 for a population by single ages, and "
        "otherwise 5.",
    )
    survivorship: Literal["life_table", "cohort_rates"] | None = Field(
        None,
        description="Whether cohort_component follows cohorts through a life table at single "
        "ages, or at rates for each cohort. Default: life_table if moves were "
        "observed.",
    )
    rates: Text | None = Field(
        None,
        description="Where cohort_component takes its entries and exits from: a source of "
        "transition rates, or activity_probabilities.",
    )
    life_expectancy: Annotated[Trajectories, _limits(15, 105, "ages")] = Field(
        [], description="The life expectancy at birth. The life table gives the pattern by age."
    )
    gross_reproduction_rate: Annotated[Trajectories, _limits(0, 6, "ages", "sex")] = Field(
        [], description="The daughters per woman. The fertility table gives the pattern by age."
    )
    sex_ratio_at_birth: Annotated[Trajectories, _limits(0.5, 2, "ages", "sex")] = Field(
        [], description="The boys born for each girl. Default: 1.05."
    )
    mortality_factor: Annotated[Trajectories, _limits(0.01, 10)] = Field(
        [], description="The factor that multiplies the death rates."
    )
    fertility_factor: Factor = Field(
        [], description="The factor that multiplies the fertility rates."
    )
    migration_factor: Factor = Field(
        [], description="The factor that multiplies the figures of the migration table."
    )
    participation_change: Annotated[Trajectories, _limits(-1, 1)] = Field(
        [], description="What matrix adds to the base year's participation: 0.05 is five points."
    )
    matrix_years: Annotated[list[Year], OneOrMore] | None = Field(
        None,
        description="The first year of each step to write in projection_matrix. Default: as many "
        "steps as fit.",
    )

    # ensemble
    unusual_years: Annotated[list[Year], OneOrMore] = Field(
        [2020, 2021], description="The years that ensemble leaves out of its trends."
    )

    # multistate_overlay
    pool_years: int = Field(
        1,
        ge=1,
        le=100,
        description="How many years of transition rates, ending in history_until, "
        "multistate_overlay pools. The pool_years at the top of study.yml pools the "
        "moves behind each of those years.",
    )
    history_until: Year | None = Field(
        None,
        description="The last year of the rates that are pooled and of their trends. Default: the"
        " base year.",
    )
    entry_trend: Annotated[list[Literal["female", "male"]], OneOrMore] = Field(
        [], description="The sexes whose rates of entry continue their past trend."
    )
    exit_trend_from: Annotated[Trajectories, _limits(0, 130, "ages")] = Field(
        [], description="The age from which the rates of exit continue their past trend."
    )
    exit_damping: float = Field(
        2.5 / 10.5,
        ge=0,
        le=1,
        description="The share of the past trend of exits that is continued.",
    )
    child_labour_ends: Year | None = Field(
        None, description="The year by which participation under age 15 falls to zero."
    )
    youth_damping: Annotated[Trajectories, _limits(0, 1, "ages")] = Field(
        [],
        description="How much of the recent growth of participation at ages 15-19 goes on, from 0"
        " (none) to 1.",
    )
    regional_factors: bool = Field(
        False,
        description="Whether regions take the nation's rates, times factors fitted to their own "
        "participation.",
    )

    # cohort_participation
    entry_delay: Literal["none", "temporary", "permanent"] = Field(
        "none",
        description="Whether the recent delay in young men's entry goes on for a time or for good.",
    )
    entry_converges_by: Year | None = Field(
        None, description="The year by which men's entries reach those of the reference in targets."
    )
    exit_converges_by: Year | None = Field(
        None, description="The year by which men's exits reach those of the reference in targets."
    )
    parity_cohort: Year | None = Field(
        None, description="The year of birth of the first women who take part as much as men."
    )
    sex_ratios: Literal["cohort", "constant"] = Field(
        "cohort",
        description="Whether the ratio of women's participation to men's follows each cohort, or "
        "stays as it is at each age.",
    )

    # target_interpolation
    target_year: Year | None = Field(
        None, description="The year of the targets that have none. Default: the horizon."
    )


class Scenario(Assumptions):
    """Assumptions that overrule those of `projection`, for the methods that it names."""

    method: Annotated[list[MethodName], OneOrMore] = Field(
        min_length=1, description="The method, or the methods, that project this scenario."
    )

    @field_validator("method", mode="before", json_schema_input_type=list[MethodName] | MethodName)
    @classmethod
    def _known(cls, methods: Any) -> Any:
        for name in methods if isinstance(methods, list) else [methods]:
            if str(name) not in PROJECTION_METHODS:
                guess = suggestion(str(name), PROJECTION_METHODS)
                raise MessageError(
                    Message("scenarios.unknown_method", name=str(name), suggestion=guess)
                )
        return methods

    @model_validator(mode="after")
    def _all_are_used(self) -> Self:
        for name in self.method:
            method = PROJECTION_METHODS[name]
            if unused := sorted(self.model_fields_set - {*method.assumptions, "method"}):
                raise MessageError(
                    Message(
                        "scenarios.not_taken",
                        method=name,
                        keys=listing(f"`{key}`" for key in unused),
                    )
                )
            if self.preset and self.preset not in method.presets:
                raise MessageError(
                    Message(
                        "scenarios.preset_of_another", method=name, presets=listing(method.presets)
                    )
                )
        return self


class ProjectionSettings(Assumptions):
    """Assumptions made here hold for every method that takes them, in every scenario."""

    base_year: Year | None = Field(
        None, description="The year that projections start from. Default: the last year observed."
    )
    horizon: Year | None = Field(
        None,
        description="The last year projected. Default: the last year of the population table, or "
        "else 30 years after the base year.",
    )
    share_population: bool = Field(
        False,
        description="Whether regions without a population take their surveyed share of the area "
        "above them.",
    )
    ageing_within_groups: bool = Field(
        True,
        description="Whether the participation of a wide group, such as 65+, follows the ages of "
        "the people in it. It acts on the methods that are given a population.",
    )
    backtest_origins: int | None = Field(
        None,
        ge=0,
        description="How many of the latest observed years backtests start from. Default: all.",
    )
    scenarios: dict[Text, Scenario] = Field(
        {}, description="The name of each scenario, with its methods and assumptions."
    )

    def scenarios_of(self, method: str) -> dict[str, Assumptions]:
        """The method's base, and each scenario that names it."""
        declared = PROJECTION_METHODS[method]
        scenarios = {
            name: scenario for name, scenario in self.scenarios.items() if method in scenario.method
        }

        def stated(section: Assumptions) -> dict[str, Any]:
            return {
                key: getattr(section, key)
                for key in section.model_fields_set & set(declared.assumptions)
            }

        def named(name: str) -> dict[str, Any]:
            return {"preset": fold(name)} if fold(name) in declared.presets else {}

        usual, shared = Assumptions().with_defaults(pension_age=self.pension_age), stated(self)
        if self.preset not in declared.presets:
            shared.pop("preset", None)
        return {
            name: usual.model_copy(update=shared | named(name) | stated(section))
            for name, section in ({BASE_SCENARIO: Assumptions()} | scenarios).items()
        }
