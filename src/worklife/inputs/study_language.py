"""The language in which to speak of studies, found even where their settings cannot be read."""

import re
from contextlib import suppress
from pathlib import Path

from worklife.inputs.spelling import spelled
from worklife.inputs.study_folder import SETTINGS, find_studies, has_settings
from worklife.messages import ENGLISH, InputError, languages, shared_language

_SETTING = re.compile(
    r"""^\s*["']?language["']?\s*:\s*["']?([\w-]+)""", re.IGNORECASE | re.MULTILINE
)


def language_in(folder: Path) -> str:
    """The language that the study.yml of one study names, or English."""
    with suppress(OSError):
        for path in folder.iterdir():
            if path.name.lower() == SETTINGS:
                # The key and its value are ASCII, so any encoding gives them. UTF-16 adds zeros.
                text = path.read_bytes().replace(b"\0", b"").decode("ascii", "ignore")
                setting = _SETTING.search(text)
                if setting and (code := spelled(setting[1], languages())) in languages():
                    return code
    return ENGLISH


def language_of(root: Path, output: Path, study_id: str = "") -> str:
    """The language of the named study under `root`, or the one that all its studies share."""
    try:
        folders = find_studies(root, output)
    except (InputError, OSError):
        folders = [folder for folder in (root, *root.glob("*")) if has_settings(folder)]
    named = [folder for folder in folders if folder.name == study_id]
    return shared_language(map(language_in, named or folders))
