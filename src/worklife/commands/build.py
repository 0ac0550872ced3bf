"""`worklife build`: the stages as they pass, and then what was found."""

import sys
import time
from pathlib import Path

from worklife import api
from worklife.messages import language
from worklife.warehouse import paths

SECONDS_BETWEEN_FILES = 20


class ProgressPrinter:
    """A terminal is told of every file. A log is told of the first, and then only now and then."""

    def __init__(self, is_verbose: bool) -> None:
        self.shows_every_file = is_verbose or sys.stdout.isatty()
        self.next_file_at = time.monotonic()

    def __call__(self, line: str) -> None:
        is_of_a_file = line.startswith("  ")
        if is_of_a_file and not self.shows_every_file:
            if time.monotonic() < self.next_file_at:
                return
            self.next_file_at = time.monotonic() + SECONDS_BETWEEN_FILES
        print(line, flush=True)


def build_and_show(studies: Path, output: Path, is_verbose: bool) -> None:
    started, output = time.monotonic(), paths.absolute(output)
    api.build(studies, output, progress=ProgressPrinter(is_verbose), verbose=is_verbose)
    # Only now, so that the build does not wait for DuckDB to load in this process too.
    from worklife.commands.show import as_text
    from worklife.warehouse.reading import published_language

    words = language(published_language(output))
    print(words("build.published", seconds=time.monotonic() - started), end="\n\n")
    print(as_text(output))
