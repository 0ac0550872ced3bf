"""The dbt-duckdb plugin: it readies the output folder, and lends SQL the moves of publishing."""

import gc
from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.exceptions import DbtRuntimeError

from worklife.messages import InputError
from worklife.warehouse import output, publish


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        # The collector would walk dbt's manifest and the imported libraries again and again.
        gc.freeze()
        gc.set_threshold(200_000, 20, 50)
        gc.enable()
        try:
            output.prepare()
        except InputError as error:
            raise DbtRuntimeError(str(error)) from None

    def configure_connection(self, conn: Any) -> None:
        conn.create_function("begin_publishing", publish.begin, [], "varchar", side_effects=True)
        conn.create_function("add_report", publish.add_report, [], "varchar", side_effects=True)
        conn.create_function("end_publishing", publish.end, [], "varchar", side_effects=True)
