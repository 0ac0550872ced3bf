"""`worklife init --examples`: a copy of the example studies."""

import shutil
from pathlib import Path

from worklife.messages import InputError, Message, language
from worklife.warehouse import paths


def copy_examples(folder: Path, language_code: str) -> list[str]:
    """Returns what to tell the user."""
    examples = list((paths.PROJECT / "studies").iterdir())
    if any((folder / example.name).exists() for example in examples):
        raise InputError(str(folder), Message("command.examples_already_here"))
    for example in examples:
        shutil.copytree(example, folder / example.name, copy_function=shutil.copyfile)
    return [language(language_code)("command.examples_copied", folder=folder)]
