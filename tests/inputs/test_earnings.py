"""Which statuses take which rows of the table `earnings`."""

import pandas as pd
import pytest

from worklife.inputs.labels import STATUS_SETS
from worklife.inputs.settings import Settings
from worklife.messages import InputError
from worklife.methods.analyses.earnings import Earnings
from worklife.methods.core.context import StudyContext


def earners(*statuses):
    sets = {name: list(statuses) for name, statuses in STATUS_SETS.items()}
    study = StudyContext("s", Settings(), {}, {}, {}, sets, {}, [], [])
    keys = {"region": "national", "subgroup": "all", "year": 2020, "sex": "male"}
    rows = pd.DataFrame({"status": statuses, "age_start": 15, "age_end": 64, "earnings": 1, **keys})
    return Earnings(study, rows).earners(study.status_set("formality"))


def test_a_status_takes_its_own_rows_or_those_of_the_nearest_wider_one():
    assert earners("all") == {"formal": "all", "informal": "all"}
    assert earners("formal", "employed") == {"formal": "formal", "informal": "employed"}
    assert earners("active") == dict.fromkeys(["formal", "informal", "unemployed"], "active")


@pytest.mark.parametrize("status", ["inactive", "employd"])
def test_a_status_that_cannot_earn_is_an_error(status):
    with pytest.raises(InputError, match=f"'{status}' is not an active status"):
        earners(status)
