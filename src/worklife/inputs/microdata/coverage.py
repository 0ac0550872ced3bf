"""The guard against a period that is given twice, which would double its population."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from worklife.inputs.layout import Layout
from worklife.inputs.microdata.codebook import When
from worklife.inputs.study import Study
from worklife.messages import InputError

# A few repeated keys are a survey's own slips; past these shares the rows are a second copy.
MOST_SHARED_BETWEEN_FILES = 0.05
MOST_REPEATED_IN_FILE = 0.45
FEWEST_ROWS_TO_JUDGE = 20


Keys = Callable[[], np.ndarray]
CoveredRows = tuple[When, set[str], np.ndarray]
"""A period, with the regions and the keys of some of its rows in the universe."""


@dataclass(frozen=True)
class Sample:
    """What one file has of one period."""

    file: str
    when: When
    regions: frozenset[str]


def samples_of(file: str, blocks: list[CoveredRows]) -> Iterator[tuple[Sample, np.ndarray]]:
    for when in sorted({block[0] for block in blocks}, key=lambda when: when.period):
        of_period = [block for block in blocks if block[0] == when]
        keys = np.sort(np.concatenate([keys for _, _, keys in of_period]))
        repeated = int((keys[1:] == keys[:-1]).sum())
        if len(keys) >= FEWEST_ROWS_TO_JUDGE and repeated > MOST_REPEATED_IN_FILE * len(keys):
            raise InputError(
                file,
                f"{when} seems to be in the file twice: {repeated} of {len(keys)} keys repeat",
                "Remove the second copy, or add to `person_key` what tells the rows apart.",
            )
        yield Sample(file, when, frozenset().union(*(regions for _, regions, _ in of_period))), keys


class Coverage:
    def __init__(self, study: Study, layout: Layout) -> None:
        self.study, self.layout = study, layout
        self.parts: dict[When, list[tuple[Sample, Keys]]] = defaultdict(list)

    def add(self, part: Sample, keys: Keys) -> None:
        """The keys are fetched only if another file has the same period and regions."""
        for earlier, earlier_keys in self.parts[part.when]:
            if earlier.regions & part.regions:
                self._compare(earlier, part, np.unique(earlier_keys()), np.unique(keys()))
        self.parts[part.when].append((part, keys))

    def _compare(self, earlier: Sample, part: Sample, *keys: np.ndarray) -> None:
        when, fewest = part.when, min(map(len, keys))
        is_copy = np.isin(keys[1], keys[0]).sum() > MOST_SHARED_BETWEEN_FILES * fewest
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
