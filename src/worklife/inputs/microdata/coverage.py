"""The guard against a period that is given twice, which would double its population."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from worklife.inputs.layout import Layout
from worklife.inputs.microdata.codebook import When
from worklife.inputs.study import Study
from worklife.messages import InputError, Message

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
                Message(
                    "files.period_twice_in_file",
                    period=str(when),
                    repeated=repeated,
                    keys=len(keys),
                ),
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
        period, fewest = str(part.when), min(map(len, keys))
        is_copy = np.isin(keys[1], keys[0]).sum() > MOST_SHARED_BETWEEN_FILES * fewest
        if is_copy or not (fewest or self.layout.files_are_parts):
            fault = Message(
                "files.period_twice", period=period, earlier=earlier.file, is_copy=is_copy
            )
            raise InputError(part.file, fault)
        if not self.layout.files_are_parts:
            warning = Message("files.added_as_parts", period=period, earlier=earlier.file)
            self.study.tell("warning", warning, part.file)
