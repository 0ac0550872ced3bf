"""The dbt-duckdb plugin: it readies the output folder, and lends SQL the moves of publishing."""

import gc
from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.exceptions import DbtRuntimeError

from worklife.messages import InputError
from worklife.warehouse import output, paths, publish
from worklife.warehouse.speech import worded


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        # The collector would walk dbt's manifest and the imported libraries again and again.
        gc.freeze()
        gc.set_threshold(200_000, 20, 50)
        gc.enable()
        try:
            output.prepare()
        except InputError as error:
            raise DbtRuntimeError(worded(error)) from None

    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        # dbt-duckdb reads a path in the profile as a URL, which a `#` or a `?` would end.
        creds.path = str(paths.writable_database(paths.work_folder() / paths.WAREHOUSE))

    def configure_connection(self, conn: Any) -> None:
        for name, function, kind in (
            ("begin_publishing", publish.begin, "varchar"),
            ("new_database", publish.new_database, "varchar"),
            ("add_parquet_and_report", publish.add_parquet_and_report, "varchar"),
            ("publishing_notices", publish.notices, "varchar[]"),
            ("end_publishing", publish.end, "varchar"),
        ):
            conn.create_function(name, function, [], kind, side_effects=True)
