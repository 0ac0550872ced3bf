import os

import pytest
from filelock import FileLock
from hypothesis import settings
from support import builds
from support.shared import PROJECT

settings.register_profile("quick", max_examples=60, derandomize=True, deadline=None, database=None)
settings.load_profile("quick")

# Workers take whole files, in this order and then in that of the names. A file that only reads a
# shared build comes after these, when that build is done, and the short files fill the end.
STARTED_FIRST = (
    "test_examples.py",
    "test_small_studies.py",
    "test_real_surveys.py",
    "test_inference.py",
    "test_spark.py",
    "test_package.py",
    "test_safety.py",
    "test_calibration.py",
)


def pytest_collection_modifyitems(items):
    turns = {name: turn for turn, name in enumerate(STARTED_FIRST)}
    items.sort(key=lambda item: turns.get(item.path.name, len(turns)))


def failed_if_skipped(report):
    if report.skipped and os.environ.get("WORKLIFE_FAIL_ON_SKIP"):
        reason = vars(report).pop("wasxfail", None)
        reason = report.longrepr[2] if reason is None else f"Expected to fail: {reason}"
        report.outcome, report.longrepr = "failed", f"WORKLIFE_FAIL_ON_SKIP is set. {reason}"
    return report


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_runtest_makereport():
    return failed_if_skipped((yield))


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_make_collect_report():
    return failed_if_skipped((yield))


@pytest.fixture(scope="session")
def common_folder(tmp_path_factory):
    """The same for all workers."""
    folder = tmp_path_factory.getbasetemp()
    return folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder


@pytest.fixture(scope="session", autouse=True)
def project_cache(common_folder):
    """One for all the tests' builds, so that `worklife build` parses the project only once."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("WORKLIFE_CACHE", str(common_folder / "cache"))
        yield


@pytest.fixture(scope="session")
def examples(common_folder):
    """Plain `dbt build` of the shipped examples, unit tests and all. Copy it before changing it."""
    output = common_folder / "Año 2024" / "d'hoy 100% [a]"
    with FileLock(common_folder / "examples.lock"):
        if not (output / "worklife.duckdb").exists():
            result = builds.run_dbt(PROJECT / "studies", output)
            assert result.exit_code == 0, result.log[-6000:]
    return builds.Build(output, 0, "")


def shared_build(name):
    """A fixture with one build for all workers, of the studies of the selected files that use it.

    Each such file has a function `write_studies(root)`.
    """

    @pytest.fixture(scope="session", name=name)
    def fixture(request, common_folder, tmp_path_factory):
        users = [item.module for item in request.session.items if name in item.fixturenames]
        output = common_folder / name
        with FileLock(common_folder / f"{name}.lock"):
            if not (output / "worklife.duckdb").exists():
                root = tmp_path_factory.mktemp("studies")
                for module in dict.fromkeys(users):
                    written = tmp_path_factory.mktemp("written")
                    module.write_studies(written)
                    for study in written.iterdir():
                        assert not (root / study.name).exists(), f"two studies are {study.name}"
                        study.rename(root / study.name)
                builds.build(root, output)
        return builds.Build(output, 0, "")

    return fixture


small_studies = shared_build("small_studies")
simulated_panels = shared_build("simulated_panels")
