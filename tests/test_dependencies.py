"""Users get the versions that the tests run on. Where a lock is at fault, run `make lock`."""

import ast
import re
import sys
import tomllib
from importlib import metadata

import pytest
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name
from support.shared import PROJECT

DECLARED = tomllib.loads((PROJECT / "pyproject.toml").read_text("utf-8"))["project"]
FOR_USERS = DECLARED["dependencies"]
EXTRAS = DECLARED["optional-dependencies"]
PYTHONS = list(SpecifierSet(DECLARED["requires-python"]).filter(f"3.{n}" for n in range(30)))
SYSTEMS = {"linux": "Linux", "win32": "Windows", "darwin": "Darwin"}


def lines_of(lock):
    return (PROJECT / lock).read_text("utf-8").splitlines()


def applying(lines, platform, python):
    """The version specifier of each package that `lines` ask for on a platform and a Python."""
    environment = {
        "sys_platform": platform,
        "platform_system": SYSTEMS[platform],
        "python_version": python,
        "python_full_version": f"{python}.0",
    }
    return {
        canonicalize_name(requirement.name): requirement.specifier
        for requirement in map(Requirement, lines)
        if requirement.name != "worklife"
        and (not requirement.marker or requirement.marker.evaluate(environment))
    }


@pytest.mark.parametrize("python", PYTHONS)
@pytest.mark.parametrize("platform", SYSTEMS)
def test_the_locks_agree_and_hold_what_the_project_asks_for(platform, python):
    users = applying(lines_of("requirements.txt"), platform, python)
    developers = applying(lines_of("requirements-dev.txt"), platform, python)
    assert users == {name: developers.get(name) for name in users}
    for lock, asked in [(users, FOR_USERS), *((developers, extra) for extra in EXTRAS.values())]:
        for name, allowed in applying(asked, platform, python).items():
            (pin,) = lock[name]
            assert pin.version in allowed, name


@pytest.mark.parametrize("lock", ["requirements.txt", "requirements-dev.txt"])
def test_a_lock_holds_exact_versions_and_no_address(lock):
    pinned = re.compile(r"[a-z0-9-]+==[\w.]+( ; [^/]+)?")
    assert [line for line in lines_of(lock) if not pinned.fullmatch(line)] == []


def test_every_command_that_installs_worklife_uses_a_lock():
    commands = [
        command
        for page in [*PROJECT.glob("README*.md"), *PROJECT.glob("docs/*.md")]
        for command in re.findall(
            r"(?:tool|pip) install [^`\n]* \.(?=`|\n)", page.read_text("utf-8")
        )
    ]
    assert commands
    locked = re.compile(r"(--constraints?|-r) requirements(-dev)?\.txt")
    assert [command for command in commands if not locked.search(command)] == []


def test_what_the_product_imports_is_declared():
    """A package that only the tests bring would pass them all, and fail for users."""
    imported = set()
    for path in [*PROJECT.glob("src/**/*.py"), *PROJECT.glob("python_models/**/*.py")]:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module.partition(".")[0])
    declared = {canonicalize_name(Requirement(line).name) for line in FOR_USERS + EXTRAS["spark"]}
    providers = metadata.packages_distributions()
    undeclared = [
        module
        for module in imported - sys.stdlib_module_names - {"worklife", "dbt_worklife"}
        if declared.isdisjoint(map(canonicalize_name, providers.get(module, [module])))
    ]
    assert undeclared == []
