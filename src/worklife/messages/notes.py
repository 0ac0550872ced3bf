"""What a build has to say about a study, and which of its results that concerns."""

from dataclasses import asdict, dataclass, fields
from typing import Any, Literal

from worklife.messages.message import Message

Level = Literal["note", "warning", "error", "not_run"]


@dataclass(frozen=True)
class About:
    """The results that a note concerns. An empty field stands for all of its values.

    A note affects the answer if a default result fits every field, so one that says nothing here
    always does. `other` is a result beside the answer, such as a backtest.
    """

    result: Literal["working_life", "projection", "other"] | None = None
    method: str | None = None
    scenario: str | None = None
    source: str | None = None
    status_set: str | None = None
    link_months: int | None = None
    mortality: str | None = None


@dataclass(frozen=True)
class Note:
    """A row of `input_notes`, an error that stops the build, or why a method did not run."""

    study_id: str
    level: Level
    message: Message
    file: str | None = None
    about: About = About()

    @property
    def topic(self) -> str:
        return self.message.code.partition(".")[0]

    @property
    def note(self) -> str:
        """In English."""
        return str(self.message)

    def as_row(self) -> dict[str, Any]:
        """With the columns that the SQL macro `note` also gives."""
        return {
            "study_id": self.study_id,
            "level": self.level,
            "code": self.message.code,
            "message_values": self.message.values_as_json(),
            "file": self.file,
            **asdict(self.about),
        }

    @classmethod
    def from_row(cls, row: dict[str, Any]) -> "Note":
        message = Message.from_json(row["code"], row["message_values"])
        about = About(**{column.name: row[column.name] for column in fields(About)})
        return cls(row["study_id"], row["level"], message, row["file"], about)
