"""In CI, a test that does not run has failed."""

import os
import shutil
import subprocess
import sys

import pytest
from support.shared import PROJECT

WAYS_NOT_TO_RUN = """
import pytest

@pytest.mark.skipif(True, reason="marked")
def test_marked(): pass

def test_called(): pytest.skip("called")

@pytest.mark.xfail
def test_expected_to_fail(): assert False
"""


@pytest.mark.parametrize(
    ("setting", "status", "summary"),
    [("", 0, "3 skipped, 1 xfailed"), ("1", 1, "2 failed, 2 errors")],
)
def test_a_skip_fails_only_where_that_is_asked(tmp_path, setting, status, summary):
    shutil.copy(PROJECT / "tests" / "conftest.py", tmp_path)
    (tmp_path / "test_each.py").write_text(WAYS_NOT_TO_RUN)
    (tmp_path / "test_whole.py").write_text("import pytest\npytest.importorskip('no_such_module')")
    variables = {"WORKLIFE_FAIL_ON_SKIP": setting, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    done = subprocess.run(
        [
            sys.executable,
            "-m",
            "pytest",
            "--continue-on-collection-errors",
            "--basetemp",
            "scratch",
        ],
        cwd=tmp_path,
        env=os.environ | variables | {"PYTHONPATH": str(PROJECT / "tests")},
        capture_output=True,
        text=True,
    )
    assert (done.returncode, summary in done.stdout) == (status, True), done.stdout
