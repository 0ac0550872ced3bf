"""Telling the examples that come with Worklife from a user's studies."""

import filecmp
from pathlib import Path

from worklife.inputs.study import Study

LEADING_EXAMPLE = "mexico_2010"
"""It has real figures, years of working life and a projection, so it is given in full."""


def is_brief_example(study: Study, examples: Path) -> bool:
    """Whether it is one of the other `examples`. A copy that was renamed or edited is not."""
    if study.study_id == LEADING_EXAMPLE or not (examples / study.study_id).is_dir():
        return False
    names = [input_file.file for input_file in study.files]
    _, edited, added = filecmp.cmpfiles(study.folder.parent, examples, names, shallow=False)
    return bool(names) and not (edited or added)
