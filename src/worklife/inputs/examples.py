"""Telling the examples that come with Worklife from a user's studies.

In a checkout, users keep their studies among the examples, and edit those in place. So an example
is known by its checksums, which `make reference` writes.
"""

import json
from pathlib import Path

from worklife.inputs.study import checksum

LEADING_EXAMPLE = "mexico_2010"
"""It has real figures, years of working life and a projection, so it is given in full."""
CHECKSUMS = Path(__file__).with_name("example_checksums.json")


def is_brief_example(folder: Path) -> bool:
    """Whether it is one of the other examples, with no file added, removed or edited."""
    shipped = json.loads(CHECKSUMS.read_text("utf-8")).get(folder.name)
    if not shipped:
        return False
    files = _files_of(folder)
    return files.keys() == shipped.keys() and _checksums(files) == shipped


def checksums_of_examples(examples: Path) -> str:
    """The text of `CHECKSUMS`."""
    brief = (folder for folder in sorted(examples.iterdir()) if folder.name != LEADING_EXAMPLE)
    return json.dumps({path.name: _checksums(_files_of(path)) for path in brief}, indent=1) + "\n"


def _files_of(folder: Path) -> dict[str, Path]:
    """Those that may bear on the results, by their path in the study."""
    files = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {
        path.relative_to(folder).as_posix(): path
        for path in files
        if path.name != "README.md" and not path.name.startswith(".")
    }


def _checksums(files: dict[str, Path]) -> dict[str, str]:
    return {name: checksum(path) for name, path in files.items()}
