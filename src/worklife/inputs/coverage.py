"""The guard against a period that is given twice, which would double its population."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.inputs.codebook import When
from worklife.inputs.layout import Layout
from worklife.inputs.study import Study
from worklife.messages import InputError

# A few repeated keys are a survey's own slips; past these shares the rows are a second copy.
MOST_SHARED_BETWEEN_FILES = 0.05
MOST_REPEATED_IN_FILE = 0.45
FEWEST_ROWS_TO_JUDGE = 20


@dataclass(frozen=True)
class _Part:
    file: str
    regions: set[str]
    keys: np.ndarray


class Coverage:
    def __init__(self, study: Study, layout: Layout) -> None:
        self.study, self.layout = study, layout
        self.parts: dict[When, list[_Part]] = defaultdict(list)

    def add(self, file: str, periods: set[When], rows: pd.DataFrame) -> None:
        for when in sorted(periods, key=lambda when: when.period):
            own = rows[rows["period"] == when.period]
            keys = own["key"][own["has_key"]]
            part = _Part(file, set(own["region"].unique()), keys.unique())
            repeated = len(keys) - len(part.keys)
            if len(keys) >= FEWEST_ROWS_TO_JUDGE and repeated > MOST_REPEATED_IN_FILE * len(keys):
                raise InputError(
                    file,
                    f"{when} seems to be in the file twice: {repeated} of {len(keys)} keys repeat",
                    "Remove the second copy, or add to `person_key` what tells the rows apart.",
                )
            for earlier in self.parts[when]:
                self._compare(when, earlier, part)
            self.parts[when].append(part)

    def _compare(self, when: When, earlier: _Part, part: _Part) -> None:
        if not earlier.regions & part.regions:
            return
        fewest = min(len(earlier.keys), len(part.keys))
        is_copy = np.isin(part.keys, earlier.keys).sum() > MOST_SHARED_BETWEEN_FILES * fewest
        if is_copy or not (fewest or self.layout.files_are_parts):
            parts = (
                "" if is_copy else " If both are parts of it, set `survey.files_are_parts: true`."
            )
            raise InputError(
                part.file,
                f"{when} is given twice: it is also in {earlier.file}",
                f"Remove one.{parts}",
            )
        if not self.layout.files_are_parts:
            self.study.tell(
                "warning",
                "files",
                f"{earlier.file} has other people of the same regions in {when}. The two are added "
                "as parts of one sample; if each is a whole sample, the population is doubled.",
                part.file,
            )
