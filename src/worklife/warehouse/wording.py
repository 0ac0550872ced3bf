"""Putting the notes of a build in words, whether Python or SQL told them."""

from typing import Any

import pandas as pd
import pyarrow as pa

from worklife.messages import Message, language
from worklife.warehouse.declarations import declared


def word_notes(notes: Any, studies: Any) -> pa.Table:
    """The words of each distinct message of the DuckDB relation `notes`."""
    told = notes.select("study_id, level, code, message_values").distinct()
    rows = told.join(studies.select("study_id, language"), "study_id").fetchall()
    worded = [
        (study_id, level, code, values, *_words(level, Message.from_json(code, values), spoken))
        for study_id, level, code, values, spoken in rows
    ]
    table = declared("worded_notes")
    return table.typed([pd.DataFrame(worded, columns=table.schema.names)])


def _words(level: str, message: Message, spoken: str) -> tuple[str, str, str | None]:
    """In English; and in the study's language, in full and in two sentences."""
    in_full = language(spoken).say(message)
    if level != "warning":
        return str(message), in_full, None
    problem, remedy = language(spoken).problem_and_remedy(message)
    in_full = in_full if remedy in in_full else f"{in_full} {remedy}"
    return str(message), in_full, f"{problem} {remedy}".strip()
