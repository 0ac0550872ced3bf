from typing import Any

from worklife.checks import identities
from worklife.warehouse.tables import typed


def model(dbt: Any, session: Any) -> Any:
    return typed([identities.validate(dbt.ref("identity_errors").df())], identities.COLUMNS)
