"""The method `constant_rates`: each age keeps the participation of the base year."""

from worklife.inputs.scenarios import Assumptions
from worklife.methods.core.context import StudyContext
from worklife.methods.projections.participation.baseline import (
    OverlayBaseline,
    OverlayTables,
    Participation,
)


def constant_rates(
    study: StudyContext, baseline: OverlayBaseline, assumed: Assumptions, tables: OverlayTables
) -> Participation:
    return Participation(baseline.participation[:, None])
