import os

import pytest
from filelock import FileLock
from hypothesis import settings
from support.builds import Build, build
from support.shared import PROJECT

settings.register_profile("quick", max_examples=60, derandomize=True, deadline=None, database=None)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def examples(tmp_path_factory):
    """One build of the shipped examples for all workers. Copy it before changing it."""
    root = tmp_path_factory.getbasetemp()
    root = root.parent if "PYTEST_XDIST_WORKER" in os.environ else root
    output = root / "Año 2024" / "d'hoy 100% [a]"
    with FileLock(root / "examples.lock"):
        if not (output / "worklife.duckdb").exists():
            build(PROJECT / "studies", output)
    return Build(output, 0, "")
