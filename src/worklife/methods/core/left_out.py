"""Schedules that a method cannot take: it goes on with the others, and the user is told."""

from collections.abc import Callable, Iterator
from typing import Protocol, Self, TypeVar

import numpy as np
import pandas as pd

from worklife.demography.arrays import Flags
from worklife.messages import Message, MessageError
from worklife.methods.core.context import StudyContext
from worklife.methods.core.schedules import Schedules
from worklife.registry.method import Family, Method
from worklife.registry.methods import methods_of


class UnfitSchedulesError(MessageError):
    """Raised by a method, which is then called again without the schedules that are marked.

    The reason starts in lower case and has no full stop.
    """

    def __init__(self, is_unfit: Flags, reason: Message) -> None:
        super().__init__(reason)
        self.is_unfit = is_unfit


class _Inputs(Protocol):
    @property
    def schedules(self) -> Schedules: ...

    def take(self, rows: np.ndarray) -> Self: ...


Inputs = TypeVar("Inputs", bound=_Inputs)
Result = TypeVar("Result")


def where_possible(
    study: StudyContext, method: Method, inputs: Inputs, build: Callable[[Inputs], Result]
) -> Iterator[tuple[Inputs, Result]]:
    """The inputs that `build` accepts, with its result; nothing if it accepts none."""
    while len(inputs.schedules):
        try:
            result = build(inputs)
        except UnfitSchedulesError as refusal:
            leave_out(study, method, inputs.schedules.keys[refusal.is_unfit], refusal.message)
            inputs = inputs.take(~refusal.is_unfit)
        else:
            yield inputs, result
            return


def leave_out(study: StudyContext, method: Method, keys: pd.DataFrame, reason: Message) -> None:
    """Say why a method has no result for these schedules."""
    note = Message(
        "methods.left_out",
        method=method.name,
        who=study.describe(keys),
        source=keys["source"].iloc[0],
        reason=reason,
    )
    # Without a family's first table another is the default, so that concerns every method.
    if method == methods_of(method.family)[0] and method.family is not Family.INDIRECT_RATES:
        study.tell("note", note)
    else:
        study.tell_of_methods([method], "note", note)
    study.about(method=method.name).tell("not_run", Message("methods.reason", reason=reason))
