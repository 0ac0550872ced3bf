"""The sections of `study.yml` that say what to compare and what to value."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from worklife.inputs.layout import Section, Text
from worklife.inputs.scenarios import Year
from worklife.messages import Message, MessageError


class Comparison(Section):
    """Two regions, subgroups or years: the first minus the second, all else being equal."""

    region: Annotated[list[Text], Field(min_length=2, max_length=2)] | None = None
    subgroup: Annotated[list[Text], Field(min_length=2, max_length=2)] | None = None
    year: Annotated[list[Year], Field(min_length=2, max_length=2)] | None = None

    @model_validator(mode="after")
    def _one_pair(self) -> Self:
        pairs = [pair for pair in (self.region, self.subgroup, self.year) if pair]
        if len(pairs) != 1 or pairs[0][0] == pairs[0][1]:
            raise MessageError(Message("settings.not_one_pair"))
        return self


class PresentValue(Section):
    discount_rate: float = Field(0.03, gt=-0.5, lt=1, description="Per year: 0.03 is 3 %.")
    growth_rate: float = Field(0.0, gt=-0.5, lt=1, description="Of earnings, per year.")
