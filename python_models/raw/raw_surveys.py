from typing import Any

from worklife.warehouse.ingest_surveys import load_surveys


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("raw_studies")  # a fault in the small files is reported before the large are read
    return load_surveys(dbt, session)
