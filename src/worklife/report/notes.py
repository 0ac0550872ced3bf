"""A study's notes, sorted into those that go with its answers and those that go further down."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from worklife.messages import Language
from worklife.report.rows import Row, by_study

# That the data are invented comes before anything else that is wrong with them.
_NOTES = "from input_notes order by topic != 'synthetic', topic, file, note"


@dataclass(frozen=True)
class StudyNotes:
    """Rows of `input_notes`."""

    rows: list[Row]

    @property
    def on_answer(self) -> list[Row]:
        """The warnings that bear on the default results."""
        return [row for row in self.rows if row["level"] == "warning" and row["affects_answer"]]

    @property
    def summaries(self) -> list[Row]:
        """The same, less those that differ only in their full text."""
        return list({(row["file"], row["summary"]): row for row in self.on_answer}.values())

    @property
    def elsewhere(self) -> list[Row]:
        """The warnings about other methods, scenarios and tables."""
        return [row for row in self.rows if row["level"] == "warning" and not row["affects_answer"]]

    @property
    def assumptions(self) -> list[Row]:
        return [row for row in self.rows if row["level"] != "warning"]

    def elsewhere_by_method(self, words: Language) -> dict[str, list[Row]]:
        """Under the labels of their methods. Those about no one method come last."""
        by_heading = defaultdict(list)
        for row in sorted(self.elsewhere, key=lambda row: (not row["methods"], row["methods"])):
            names = row["methods"].split(", ") if row["methods"] else []
            heading = ", ".join(words.label("method_label", name) for name in names)
            by_heading[heading or words("page.no_one_method")].append(row)
        return dict(by_heading)


def notes_by_study(connection: Any) -> dict[str, StudyNotes]:
    rows_of = by_study(connection, _NOTES)
    studies = connection.execute("select study_id from studies").fetchall()
    return {study_id: StudyNotes(rows_of[study_id]) for (study_id,) in studies}


def with_file(note: Row, column: str) -> str:
    """The note's `summary` or `message`, after the file that it is about."""
    return f"{note['file']}: {note[column]}" if note["file"] else note[column]


def reasons_not_run(method_runs: list[Row]) -> list[str]:
    """A line for each reason, after the methods that it kept from running."""
    methods_of = defaultdict(list)
    for run in method_runs:
        if not run["ran"]:
            methods_of[run["message"]].append(run["method"])
    return [f"{', '.join(methods)}: {reason}" for reason, methods in methods_of.items()]
