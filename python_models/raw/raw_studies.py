from typing import Any

from worklife.warehouse.ingest import load_studies


def model(dbt: Any, session: Any) -> Any:
    return load_studies(dbt, session)
