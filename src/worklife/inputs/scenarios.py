"""The `projection` section of `study.yml`: its years, assumptions and scenarios."""

from functools import partial
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, field_validator, model_validator

from worklife.inputs import labels
from worklife.inputs.layout import Section, Text
from worklife.inputs.text import fold
from worklife.messages import listing, suggestion
from worklife.registry.methods import METHODS

BASE_SCENARIO = "base"

Year = Annotated[int, Field(ge=1700, le=2400)]
Number = Annotated[float, Field(allow_inf_nan=False)]
OneOrMore = BeforeValidator(lambda value: value if isinstance(value, list) else [value])


class Trajectory(Section):
    """The value of an assumption for some of the population: constant, or by year."""

    sex: Literal["female", "male"] | None = None
    ages: Text | None = Field(None, description="Such as 15-24 or 65+.")
    region: Text | None = Field(None, description="It holds for the regions within it too.")
    subgroup: Text | None = None
    value: dict[Year, Number] | Number

    @field_validator("ages")
    @classmethod
    def _an_age_group(cls, ages: str | None) -> str | None:
        first, last = labels.age_group(ages or "0")
        if last is not None and last < first:
            raise ValueError(f"'{ages}' ends before it starts")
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


def _within(
    low: float, high: float, *unused: str, trajectories: list[Trajectory]
) -> list[Trajectory]:
    for trajectory in trajectories:
        if not trajectory.values or not all(low <= value <= high for value in trajectory.values):
            raise ValueError(f"give values from {low:g} to {high:g}")
        if keys := [key for key in unused if getattr(trajectory, key)]:
            raise ValueError(f"it cannot differ by `{keys[0]}`")
    return trajectories


def _limits(low: float, high: float, *unused: str) -> AfterValidator:
    check = partial(_within, low, high, *unused)
    return AfterValidator(lambda trajectories: check(trajectories=trajectories))


_AsWritten = list[Trajectory] | dict[str, Any] | float
Trajectories = Annotated[
    list[Trajectory], BeforeValidator(_as_trajectories, json_schema_input_type=_AsWritten)
]
Factor = Annotated[Trajectories, _limits(0, 100)]


class Assumptions(Section):
    step: Literal[1, 5] | None = Field(None, description="Years. Default: 1 for single ages.")
    survivorship: Literal["life_table", "cohort_rates"] | None = Field(
        None, description="Default: life_table if moves were observed."
    )
    rates: Text | None = Field(None, description="The `source` of the entry and exit rates.")
    life_expectancy: Annotated[Trajectories, _limits(15, 105, "ages")] = Field(
        [], description="At birth."
    )
    gross_reproduction_rate: Annotated[Trajectories, _limits(0, 6, "ages", "sex")] = Field([])
    sex_ratio_at_birth: Annotated[Trajectories, _limits(0.5, 2, "ages", "sex")] = Field(
        [], description="Boys per girl. Default: 1.05."
    )
    mortality_factor: Annotated[Trajectories, _limits(0.01, 10)] = Field([])
    fertility_factor: Factor = Field([])
    migration_factor: Factor = Field([])
    entry_factor: Factor = Field([])
    exit_factor: Factor = Field([])
    participation_change: Annotated[Trajectories, _limits(-1, 1)] = Field(
        [], description="Added to the base year's participation."
    )
    pension_age_rise: Annotated[Trajectories, _limits(0, 15, "ages")] = Field(
        [], description="Years by which people leave work later than they otherwise would."
    )
    exits_shift_from: int = Field(55, ge=40, le=80, description="The first age that it moves.")
    matrix_years: Annotated[list[Year], OneOrMore] | None = Field(
        None, description="The steps to write in projection_matrix. Default: as many as fit."
    )

    preset: Literal["conapo", "low", "medium", "high", "frozen"] | None = Field(
        None, description="Default: the scenario's name, if that is one."
    )
    cohort_ratios: Literal["parent", "own", "none"] | None = Field(
        None, description="Whose continue a population. Default: parent, in target_interpolation."
    )
    convergence_year: Year | None = Field(None, description="Of regions. Default: in 40 years.")
    target_year: Year | None = Field(
        None, description="Of targets without one. Default: the horizon."
    )

    unusual_years: Annotated[list[Year], OneOrMore] = Field(
        [2020, 2021], description="Left out of the ensemble's trends."
    )

    pool_years: int = Field(1, ge=1, le=100, description="Years behind the overlay's rates.")
    history_until: Year | None = Field(None, description="Of the trends. Default: the base year.")
    entry_trend: Annotated[list[Literal["female", "male"]], OneOrMore] = Field([])
    exit_trend_from: Annotated[Trajectories, _limits(0, 130, "ages")] = Field(
        [], description="An age."
    )
    exit_damping: float = Field(2.5 / 10.5, ge=0, le=1, description="The share of the trend kept.")
    child_labour_ends: Year | None = None
    youth_damping: Annotated[Trajectories, _limits(0, 1, "ages")] = Field([])
    regional_factors: bool = False

    entry_delay: Literal["none", "temporary", "permanent"] = "none"
    entry_converges_by: Year | None = None
    exit_converges_by: Year | None = None
    parity_cohort: Year | None = Field(
        None, description="The year of birth of equal participation."
    )
    sex_ratios: Literal["cohort", "constant"] = "cohort"
    pension_age: int = Field(65, ge=40, le=80, description="Where the curve by age may jump.")


PROJECTION_METHODS = {
    method.name: method for method in METHODS if method.family.kind == "projection"
}
if TYPE_CHECKING:
    MethodName = str
else:
    MethodName = Literal[tuple(PROJECTION_METHODS)]


class Scenario(Assumptions):
    method: Annotated[list[MethodName], OneOrMore] = Field(min_length=1)

    @field_validator("method", mode="before", json_schema_input_type=list[MethodName] | MethodName)
    @classmethod
    def _known(cls, methods: Any) -> Any:
        for name in methods if isinstance(methods, list) else [methods]:
            if name not in PROJECTION_METHODS:
                raise ValueError(
                    f"'{name}' is no method. {str(suggestion(str(name), PROJECTION_METHODS))[:-1]}"
                )
        return methods

    @model_validator(mode="after")
    def _all_are_used(self) -> Self:
        for name in self.method:
            method = PROJECTION_METHODS[name]
            if unused := sorted(self.model_fields_set - {*method.assumptions, "method"}):
                raise ValueError(f"{name} does not take {listing(f'`{key}`' for key in unused)}")
            if self.preset and self.preset not in method.presets:
                raise ValueError(f"the presets of {name} are {listing(method.presets)}")
        return self


class ProjectionSettings(Assumptions):
    """Assumptions made here hold for every method that takes them, in every scenario."""

    base_year: Year | None = Field(None, description="Default: the last year observed.")
    horizon: Year | None = Field(None, description="Default: the population table's last year.")
    share_population: bool = Field(
        False, description="Give regions without a population their surveyed share of the whole."
    )
    ageing_within_groups: bool = Field(
        True, description="Whether an overlay's rate for a group such as 65+ follows its ages."
    )
    backtest_origins: int | None = Field(
        None, ge=0, description="How many of the latest origins to backtest from. Default: all."
    )
    scenarios: dict[Text, Scenario] = Field({}, description="Name -> method and assumptions.")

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

        shared = stated(self)
        if self.preset not in declared.presets:
            shared.pop("preset", None)
        return {
            name: Assumptions().model_copy(update=shared | named(name) | stated(section))
            for name, section in ({BASE_SCENARIO: Assumptions()} | scenarios).items()
        }
