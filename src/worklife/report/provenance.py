"""How far a study's figures can be trusted, in the words that every output shares."""

from typing import Any

from worklife.report.language import Language, language


def synthetic_label(study: dict[str, Any], t: Language) -> str:
    """Empty for real data. `study` is a row of `studies`, which older results have without it."""
    what = study.get("synthetic", "none")
    return "" if what == "none" else t(f"synthetic.{what}")


def labelled_title(study: dict[str, Any]) -> str:
    """For a chart or a sheet, which is often passed on alone."""
    label = synthetic_label(study, language(study["language"]))
    return f"{study['title']} [{label}]" if label else study["title"]


def agreement_sentence(kinds: list[dict[str, Any]], t: Language) -> str:
    """From a study's rows of queries/agreement.sql."""
    parts = [t(f"agreement.{row['kind']}", count=t.number(row["cells"])) for row in kinds]
    total = t.number(sum(row["cells"] for row in kinds))
    return t("agreement.sentence", count=total, parts="; ".join(parts))
