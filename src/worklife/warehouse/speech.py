"""The language of a running build: the one that all of its studies share, or else English."""

from worklife.messages import InputError, Language, language
from worklife.warehouse import paths


def build_language() -> Language:
    # Here, since a command that only opens the output folder should not wait for pandas.
    from worklife.inputs.study_language import language_of

    return language(language_of(paths.studies_folder(), paths.output_folder()))


def worded(error: InputError) -> str:
    return build_language().say(error.message)
