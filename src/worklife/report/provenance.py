"""How far a study's figures can be trusted, in the words that every output shares."""

from worklife.messages import Language, Message, language
from worklife.report.rows import Row


def synthetic_label(study: Row) -> str:
    """Empty for real data. `study` is a row of `studies`."""
    if study["synthetic"] == "none":
        return ""
    return language(study["language"]).label("synthetic_tag", study["synthetic"])


def labelled(text: str, study: Row) -> str:
    """For a heading, a chart or a sheet, which is often passed on alone."""
    label = synthetic_label(study)
    return f"{text} [{label}]" if label else text


def agreement_sentence(kinds: list[Row], words: Language) -> str:
    """From a study's rows of queries/agreement.sql."""
    parts = [Message(f"agreement.{row['kind']}", count=row["cells"]) for row in kinds]
    return words("agreement.sentence", count=sum(row["cells"] for row in kinds), parts=parts)
