"""The language in which to speak of studies: the one that they all share, or else English."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from worklife.messages import ENGLISH, InputError, Language, language
from worklife.warehouse import paths


def studies_language(studies: Path, output: Path) -> str:
    try:
        # Here, since a command that only opens the output folder should not wait for pandas.
        from worklife.inputs.study_language import language_of
    except Exception:  # a broken installation must still be able to say what is wrong with it
        return ENGLISH
    return language_of(paths.absolute(studies), paths.absolute(output))


def build_language() -> Language:
    """Within a build, whose folders are in the environment."""
    return language(studies_language(paths.studies_folder(), paths.output_folder()))


def worded(error: InputError) -> str:
    return build_language().say(error.message)


@contextmanager
def errors_in(find_language: Callable[[], str]) -> Iterator[None]:
    """Put an InputError in a language, which is sought only if there is an error."""
    try:
        yield
    except InputError as error:
        # Studies of several languages give English. An error of one of them keeps that study's.
        if (code := find_language()) != ENGLISH:
            error.in_language(code)
        raise
