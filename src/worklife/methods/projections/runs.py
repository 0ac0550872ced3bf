"""A run is one method in one scenario. Its notes say so, since it may not be the answer."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import replace
from typing import Generic, TypeVar

from worklife.inputs.scenarios import BASE_SCENARIO, Assumptions
from worklife.messages import Message, Note
from worklife.methods.core.context import StudyContext
from worklife.registry.method import Method

Baseline = TypeVar("Baseline")


def runs_of(study: StudyContext, method: Method) -> Iterator[tuple[StudyContext, str, Assumptions]]:
    """For each scenario: the study whose notes concern that run, its name and its assumptions."""
    for scenario, assumed in study.scenarios_of(method.name).items():
        run = study.about(result="projection", method=method.name, scenario=scenario)
        yield run, scenario, assumed


def about_dropping_out(study: StudyContext) -> StudyContext:
    """For why a run has no result. Without its base, a method leaves the default to another."""
    is_base = study.subject.scenario == BASE_SCENARIO
    return study.about(method=None, scenario=None) if is_base else study


def report_not_run(study: StudyContext, method: Method, scenario: str, reason: Message) -> None:
    study.tell("not_run", reason)
    declared = study.settings.projection.scenarios.get(scenario)
    if declared and method.name in declared.method:
        # The study asked for this result by name, so its absence is never left to the small print.
        study.about(method=None, scenario=None).tell(
            "warning",
            Message(
                "projection.scenario_not_run", scenario=scenario, method=method.name, reason=reason
            ),
        )


class SharedBaselines(Generic[Baseline]):
    """Each baseline is made once, and its notes are told of every run that starts from it."""

    def __init__(self) -> None:
        self._made: dict[Hashable, tuple[Baseline, list[Note]]] = {}

    def get(
        self, study: StudyContext, key: Hashable, make: Callable[[StudyContext], Baseline]
    ) -> Baseline:
        """`make` must tell all that it has to tell before it returns."""
        notes: list[Note] = []
        try:
            if key not in self._made:
                self._made[key] = make(replace(study, notes=notes)), notes
            baseline, notes = self._made[key]
            return baseline
        finally:
            for note in notes:
                study.tell(note.level, note.message)
