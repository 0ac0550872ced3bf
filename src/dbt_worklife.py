"""Refusing an output folder before `dbt build` has written anything in it.

dbt saves the parsed project in the output folder before it opens the database, and with it
`worklife.warehouse.plugin`. Only a module whose name starts with `dbt_` is loaded sooner.
"""

from dbt.plugins.manager import dbtPlugin


class OutputFolderGuard(dbtPlugin):
    def initialize(self) -> None:
        if self.project_name == "worklife":
            from worklife.messages import write_utf8
            from worklife.warehouse import output, paths
            from worklife.warehouse.speech import build_language, errors_in

            write_utf8()
            with errors_in(lambda: build_language().code):
                output.look_over(paths.output_folder())


plugins = [OutputFolderGuard]
