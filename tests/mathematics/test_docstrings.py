"""The mathematics can be used from a notebook: it is described, and its released names stay."""

import doctest
import importlib
import inspect
import pkgutil
import re
from pathlib import Path

import numpy as np
import pytest

from worklife import demography, projection
from worklife.demography.ages import AgeGrid

MODULES = {
    f"{package.__name__}.{module.name}".removeprefix("worklife."): importlib.import_module(
        f"{package.__name__}.{module.name}"
    )
    for package in (demography, projection)
    for module in pkgutil.iter_modules(package.__path__)
}
# One name a line, with its parameters in order. A parameter that ends in = has a default.
RELEASED = Path(__file__).with_name("released_names.txt").read_text("utf-8").splitlines()


def public(owner):
    return {name: getattr(owner, name) for name in vars(owner) if not name.startswith("_")}


DEFINITIONS = {
    f"{path}.{name}": definition
    for path, module in MODULES.items()
    for name, definition in public(module).items()
    if (inspect.isfunction(definition) or inspect.isclass(definition))
    and (definition.__module__, definition.__name__) == (module.__name__, name)
}
METHODS = {
    f"{path}.{name}": method
    for path, definition in DEFINITIONS.items()
    for name, method in public(definition).items()
    if inspect.isfunction(method) or inspect.ismethod(method)
}


def parameters(definition):
    signature = inspect.signature(definition)
    return {name: parameter for name, parameter in signature.parameters.items() if name != "self"}


def listed_arguments(docstring):
    section = docstring.partition("\nArgs:\n")[2].partition("\n\n")[0]
    return ", ".join(re.findall(r"^    (\w[\w, ]*):", section, re.MULTILINE)).split(", ")


@pytest.mark.parametrize("path", DEFINITIONS)
def test_a_function_or_class_lists_its_parameters_and_has_an_example(path):
    definition = DEFINITIONS[path]
    docstring = inspect.cleandoc(definition.__doc__ or "")
    assert set(listed_arguments(docstring)) - {""} == set(parameters(definition))
    assert inspect.isclass(definition) or "\nReturns:\n" in docstring
    assert any(example.want for example in doctest.DocTestParser().get_examples(docstring))


@pytest.mark.parametrize("path", METHODS)
def test_a_method_mentions_its_parameters(path):
    docstring = inspect.cleandoc(METHODS[path].__doc__ or "")
    assert docstring
    mentioned = {*listed_arguments(docstring), *re.findall(r"`(\w+)`", docstring)}
    assert set(parameters(METHODS[path])) <= mentioned


@pytest.mark.parametrize("path", DEFINITIONS | METHODS)
def test_an_example_gives_what_it_shows(path):
    """With only the names that the docstring of `worklife.demography` tells a reader to import."""
    definition = (DEFINITIONS | METHODS)[path]
    module = inspect.getmodule(definition)
    names, report = {"np": np, "AgeGrid": AgeGrid, **public(module)}, []
    docstrings = "\n\n".join(inspect.cleandoc(part.__doc__ or "") for part in (module, definition))
    examples = doctest.DocTestParser().get_doctest(docstrings, names, path, None, None)
    outcome = doctest.DocTestRunner(verbose=False).run(examples, out=report.append)
    assert not outcome.failed, "".join(report)


@pytest.mark.parametrize("path", sorted({".".join(line.split(".")[:2]) for line in RELEASED}))
def test_a_call_to_a_released_name_still_works(path):
    for line in (line for line in RELEASED if line.startswith(f"{path}.")):
        name, is_callable, arguments = line.removeprefix(f"{path}.").partition("(")
        definition = MODULES[path]
        for part in name.split("."):
            definition = getattr(definition, part)
        if is_callable:
            released, present = re.findall(r"(\w+)(=?)", arguments), parameters(definition)
            assert list(present)[: len(released)] == [name for name, _ in released], line
            required = {
                name for name, parameter in present.items() if parameter.default is parameter.empty
            }
            assert required <= {name for name, has_default in released if not has_default}, line
