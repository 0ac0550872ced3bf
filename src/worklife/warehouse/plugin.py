"""The dbt-duckdb plugin: it makes the output folder, and lends SQL the file moves of publishing."""

import gc
from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin

from worklife.warehouse import paths, publish


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        # The collector would walk dbt's manifest and the imported libraries again and again.
        gc.set_threshold(200_000, 20, 50)
        paths.work_folder().mkdir(parents=True, exist_ok=True)

    def configure_connection(self, conn: Any) -> None:
        conn.create_function("begin_publishing", publish.begin, [], "varchar", side_effects=True)
        conn.create_function("end_publishing", publish.end, [], "varchar", side_effects=True)
