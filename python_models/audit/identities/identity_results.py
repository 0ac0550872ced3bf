from typing import Any

from worklife.warehouse.validation import validate_build


def model(dbt: Any, session: Any) -> Any:
    return validate_build(errors=dbt.ref("identity_errors"), files=dbt.ref("input_files"))
