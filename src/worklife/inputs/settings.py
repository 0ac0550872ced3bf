"""`study.yml`: its keys, their defaults, and a clear error for each wrong one."""

from functools import cache
from importlib import resources
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import (
    Field,
    ValidationError,
    ValidationInfo,
    WithJsonSchema,
    field_validator,
    model_validator,
)

from worklife.inputs import typed_yaml
from worklife.inputs.analyses import Comparison, PresentValue
from worklife.inputs.labels import OLDEST_AGE
from worklife.inputs.layout import Layout, Section, Text, Texts
from worklife.inputs.numbers import DecimalMark
from worklife.inputs.scenarios import USUAL_PENSION_AGE, OneOrMore, PensionAge, ProjectionSettings
from worklife.inputs.settings_faults import faults_in
from worklife.inputs.spelling import respelled, spelled
from worklife.inputs.text import decode, fold
from worklife.messages import ENGLISH, InputError, Message, MessageError, languages, nearest

DEFAULT_AGE_GROUPS = list(range(15, 91, 5))
DEFAULT_REPLICATES = 200
BUILT_IN_LAYOUTS = sorted(
    path.name.removesuffix(".yml")
    for path in resources.files(__package__).joinpath("layouts").iterdir()
)

Synthetic = Literal["none", "population", "all"]
if TYPE_CHECKING:
    LanguageCode = str
else:
    # The JSON Schema lists none, so that a new language takes its folder and nothing else.
    LanguageCode = Annotated[Literal[tuple(languages())], WithJsonSchema({"type": "string"})]


@cache
def built_in_layout(name: str) -> Layout:
    text = resources.files(__package__).joinpath("layouts", f"{name}.yml").read_text("utf-8")
    return Layout.model_validate(typed_yaml.load(text, name))


class IndirectSettings(Section):
    weight: float = Field(0.999, ge=0, lt=1, description="Of the upper bound, in `bounds`.")
    cohort_years: Literal[5, 10] = Field(5, description="The span of a synthetic cohort.")


class Settings(Section):
    """The contents of `study.yml`."""

    title: Text | None = None
    language: LanguageCode = Field(ENGLISH, description="Of the messages, report and workbook.")
    warnings: list[Text] = Field([], description="Your own, shown with those of the build.")
    synthetic: Synthetic = Field(
        "none", description="What is invented, in whole or in part. The results are labelled so."
    )
    publish_sample_counts: bool = Field(
        True, description="False leaves the counts of the sample out of the published results."
    )
    survey: Layout | None = Field(
        None,
        description="A built-in layout or a column mapping. Default: recognised from the columns.",
    )
    age_groups: Annotated[
        list[Annotated[int, Field(ge=0, le=OLDEST_AGE)]],
        WithJsonSchema({"anyOf": [{"type": "array"}, {"const": "single"}]}),
    ] = Field(DEFAULT_AGE_GROUPS, description="First ages, then the age when all have left work.")
    link_months: Annotated[list[Annotated[int, Field(ge=1, le=120)]], OneOrMore] = Field(
        [3], min_length=1, description="Months between linked interviews; the first is the default."
    )
    status_sets: Annotated[list[Literal["activity", "employment", "formality"]], OneOrMore] = Field(
        ["activity"], min_length=1, description="The first is the default."
    )
    active_statuses: Texts = Field([], description="Which of a table's own statuses are active.")
    by: Texts = Field([], description="`region`, and subgroups of the layout such as `education`.")
    estimator: Literal["occurrence_exposure", "generator"] = "occurrence_exposure"
    pool_years: int = Field(1, ge=1, le=100, description="Years behind each year's rates.")
    attrition: Literal["none", "reweight", "rake"] = Field(
        "none", description="Fit linked pairs to the whole sample, or to both quarters' stocks."
    )
    smooth: bool = Field(False, description="Smooth rates by age, and shrink small groups.")
    replicates: Annotated[int, Field(ge=0, le=10_000)] | None = Field(
        None, description="Of the bootstrap; 0 turns it off. Default: 200, and 0 for a census."
    )
    seed: int = Field(0, ge=0, description="Of the bootstrap.")
    compare: list[Comparison] = Field([], description="Pairs to compare, beside the usual ones.")
    pension_age: PensionAge = Field(
        USUAL_PENSION_AGE,
        description="Years of work are split before and after it, and in projections "
        "participation may drop at once there.",
    )
    present_value: PresentValue = PresentValue()
    starts_inactive: bool = Field(False, description="Everyone is inactive at the first age.")
    entries_in_last_group: bool | None = Field(
        None, description="Default: true, unless the last age group starts at 85 or later."
    )
    retirement: Literal["at_last_age", "within_last_group"] = Field(
        "at_last_age", description="When those still active in the last age group retire."
    )
    add_years_of_the_dead: bool = Field(
        False, description="With mortality by status, add them to the rates' person-years."
    )
    deaths_within_group: Literal["constant_rate", "even"] = Field(
        "constant_rate", description="How a life table is made from death rates."
    )
    prorate: bool | None = Field(
        None, description="Share out unstated sex, age and status. Default: for a census."
    )
    split_open_group: bool = Field(False, description="Split participation's open age group.")
    indirect: IndirectSettings = IndirectSettings()
    decimal_mark: DecimalMark | None = Field(None, description="Default: found from the numbers.")
    wpp_location: Text | None = Field(
        None, description="The name, ISO code or LocID to take from the UN's WPP files."
    )
    projection: ProjectionSettings = ProjectionSettings()

    @field_validator("survey", mode="before", json_schema_input_type=Layout | dict | str | None)
    @classmethod
    def _named_layout(cls, survey: Any) -> Any:
        if isinstance(survey, dict) and "extends" in survey:
            changes = {key: value for key, value in survey.items() if key != "extends"}
            base = cls._named_layout(str(survey["extends"])).model_dump(exclude_unset=True)
            if isinstance(changes.get("subgroups"), dict):
                changes["subgroups"] = base.get("subgroups", {}) | changes["subgroups"]
            return base | changes
        if not isinstance(survey, str):
            return survey
        if survey.lower() not in BUILT_IN_LAYOUTS:
            raise MessageError(
                Message("settings.unknown_survey", given=survey, known=BUILT_IN_LAYOUTS)
            )
        return built_in_layout(survey.lower())

    @field_validator("synthetic", mode="before", json_schema_input_type=Synthetic | bool)
    @classmethod
    def _all_or_none(cls, what: Any) -> Any:
        answers = {"true": "all", "yes": "all", "false": "none", "no": "none"}
        return answers.get(fold(str(what)), what)

    @field_validator("age_groups", mode="before")
    @classmethod
    def _single_ages(cls, ages: Any) -> Any:
        single = range(DEFAULT_AGE_GROUPS[0], DEFAULT_AGE_GROUPS[-1] + 1)
        return list(single) if spelled(ages, ["single"]) == "single" else ages

    @field_validator("age_groups")
    @classmethod
    def _increasing(cls, ages: list[int]) -> list[int]:
        if len(ages) < 2 or any(low >= high for low, high in pairwise(ages)):
            raise MessageError(Message("settings.ages_not_increasing"))
        return ages

    @field_validator("by")
    @classmethod
    def _as_the_layout_spells(cls, names: list[str], earlier: ValidationInfo) -> list[str]:
        survey = earlier.data.get("survey")
        layouts = [survey] if survey else map(built_in_layout, BUILT_IN_LAYOUTS if names else [])
        known = ["region", *(name for layout in layouts for name in layout.subgroups)]
        return [spelled(name, known) for name in names]

    @field_validator("link_months", "status_sets", "by")
    @classmethod
    def _no_repeats(cls, values: list[Any]) -> list[Any]:
        return list(dict.fromkeys(values))

    @field_validator("replicates")
    @classmethod
    def _enough(cls, replicates: int | None) -> int | None:
        if replicates == 1:
            raise MessageError(Message("settings.one_replicate"))
        return replicates

    @model_validator(mode="after")
    def _one_pension_age(self) -> Self:
        """One that is stated only here, or only under `projection`, holds in both places."""
        sections = (self, self.projection)
        stated = [part.pension_age for part in sections if "pension_age" in part.model_fields_set]
        if len(stated) != 1:
            return self
        projection = self.projection.with_defaults(pension_age=stated[0])
        return self.with_defaults(pension_age=stated[0]).model_copy(
            update={"projection": projection}
        )

    @property
    def replicate_count(self) -> int:
        return DEFAULT_REPLICATES if self.replicates is None else self.replicates

    @property
    def closing_age(self) -> int | None:
        """The age at which given tables end, if the study chose one."""
        return self.age_groups[-1] if "age_groups" in self.model_fields_set else None


def read_settings(folder: Path) -> tuple[Settings, set[str], list[InputError]]:
    """The sound settings of a study, the keys that are not, and their faults."""
    path = next((path for path in folder.iterdir() if path.name.lower() == "study.yml"), None)
    if path is None:
        return Settings(), set(), []
    file = f"{folder.name}/{path.name}"
    content = respelled(typed_yaml.load(decode(path.read_bytes())[0], file) or {}, Settings)
    if not isinstance(content, dict):
        raise InputError(file, Message("settings.not_settings"))
    content = {key: value for key, value in content.items() if value is not None}
    keys, faults = set[str](), list[InputError]()
    while True:  # the sound keys are kept, so that the other files can still be checked
        try:
            return Settings.model_validate(content), keys, faults
        except ValidationError as error:
            faults += [InputError(file, fault) for fault in faults_in(error, Settings)]
            wrong = {key for fault in error.errors() for key in fault["loc"][:1]} & set(content)
            wrong = wrong or set(content)
            keys |= {nearest(str(key), Settings.model_fields) or str(key) for key in wrong}
            content = {key: value for key, value in content.items() if key not in wrong}
