from typing import Any

from worklife.warehouse.wording import word_notes


def model(dbt: Any, session: Any) -> Any:
    return word_notes(dbt.ref("all_notes"), dbt.ref("raw_studies"))
