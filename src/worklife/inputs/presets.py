"""The assumptions of the publications, with their years counted from a study's base year."""

from typing import Any

from worklife.inputs.scenarios import Assumptions


def _presets(base_year: int) -> dict[str, dict[str, Any]]:
    return {
        "conapo": {
            "pool_years": 8,
            "entry_trend": "female",
            "exit_trend_from": {"male": 60, "female": 65},
            "child_labour_ends": base_year + 20,
            "youth_damping": {"male": 0.68, "female": 0.31},
            "regional_factors": True,
        },
        # Bermudez and Planelles (2011), table 3.
        "low": {"entry_delay": "permanent", "parity_cohort": base_year + 31},
        "medium": {
            "entry_delay": "temporary",
            "exit_converges_by": base_year + 26,
            "parity_cohort": base_year + 26,
        },
        "high": {
            "entry_converges_by": base_year + 11,
            "exit_converges_by": base_year + 11,
            "parity_cohort": base_year + 16,
        },
        "frozen": {},
    }


def with_preset(assumed: Assumptions, base_year: int) -> Assumptions:
    """What the study states overrules its preset."""
    preset = Assumptions.model_validate(_presets(base_year).get(assumed.preset or "", {}))
    return preset.with_defaults(pension_age=assumed.pension_age).model_copy(
        update={key: getattr(assumed, key) for key in assumed.model_fields_set}
    )
