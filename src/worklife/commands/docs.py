"""`worklife docs`: the pages that describe an output folder's tables."""

import shutil
from pathlib import Path

from worklife import api
from worklife.messages import ExitCode
from worklife.warehouse import ownership, paths


def write_docs(output: Path) -> str:
    """Write the pages, and return what to tell the user."""
    paths.published_database(output)
    if (page := output / paths.DOCS).exists() and not ownership.is_docs_page(page):
        raise api.BuildError(str(ownership.not_ours(page)), ExitCode.OUTPUT)
    api.run_dbt(["docs"], paths.studies_folder(), output, None)
    shutil.copyfile(output / "work" / "target" / "static_index.html", page)
    return f"Wrote {page}"
