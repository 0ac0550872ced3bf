"""One warning for each rule that a study breaks: its worst case, the others, and what to do."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from worklife.inputs.labels import WHOLE
from worklife.inputs.scenarios import BASE_SCENARIO
from worklife.inputs.study_folder import MICRODATA
from worklife.messages import Message, Note, listing
from worklife.methods.core.context import ModelSpec, ResultParts, StudyContext
from worklife.methods.plausibility.ranges import RULES
from worklife.methods.plausibility.rules import SERIES, Rule, Subject

TOPIC = "plausibility"
NO_YEAR = np.inf
Blamed = dict[Subject, set[tuple[str, float]]]
"""The regions and years that already have a warning."""


def findings(study: StudyContext, figures: pd.DataFrame) -> Iterator[tuple[str, Note]]:
    """Each measure that is out of range, with its warning, from rows of reviewed_figures."""
    by_measure = dict(list(_described(study, figures).groupby("measure")))
    blamed: Blamed = {rule.subject: set() for rule in RULES}
    for rule in (rule for rule in RULES if rule.measure in by_measure):
        rows = _unexplained(study, rule, by_measure[rule.measure], blamed)
        found = rule.breaches(rows) if len(rows) else rows
        if found.empty:
            continue
        years = found["year"].fillna(NO_YEAR)
        for dates in (years, found.get("other_year", years).fillna(years)):
            blamed[rule.subject] |= set(zip(found["region"], dates, strict=True))
        found = found.assign(depth=study.depth(found))
        found = found.sort_values(["depth", "excess", *SERIES], key=_worst_first)
        for _, cases in found.groupby("source", dropna=False):
            yield rule.measure, _warning(study, rule, cases)


def _worst_first(column: pd.Series) -> pd.Series:
    return -column.round(6) if column.name == "excess" else column


def _described(study: StudyContext, figures: pd.DataFrame) -> pd.DataFrame:
    columns = [*SERIES, "period", "period_name", "age_start", "age_end", "sample_size"]
    rows = figures.reindex(columns=figures.columns.union(columns))
    numbers = ["year", "period", "age_start", "age_end", "sample_size"]
    rows = rows.astype(dict.fromkeys(numbers, float) | dict.fromkeys(SERIES, "str"))
    levels = rows["region"].map(study.region_levels)
    names = {year: f"{year:g}" for year in rows["year"].dropna().unique()}
    return rows.assign(
        region_level=levels,
        is_whole=(levels == 0) & (rows["subgroup"] == WHOLE),
        date=(rows["period"] / 12).fillna(rows["year"]),
        when=rows["period_name"].astype("str").fillna(rows["year"].map(names).astype("str")),
    )


def _unexplained(
    study: StudyContext, rule: Rule, rows: pd.DataFrame, blamed: Blamed
) -> pd.DataFrame:
    """Less the figures whose cause an earlier warning has named."""
    if earlier := blamed[rule.subject]:
        cells = pd.MultiIndex.from_arrays([rows["region"], rows["year"].fillna(NO_YEAR)])
        rows = rows[~cells.isin(earlier)]
    causes = [cell for subject in (*rule.rests_on, "results") for cell in blamed[subject]]
    if rows.empty or not (rule.rests_on and causes):
        return rows
    last = pd.DataFrame(causes, columns=["region", "year"]).groupby("region")["year"].max()
    last_above = {
        region: max(last.get(area, -NO_YEAR) for area in study.lineage(region))
        for region in rows["region"].unique()
    }
    first = rows.groupby(SERIES, dropna=False)["year"].transform("min").fillna(0)
    return rows[rows["region"].map(last_above) < first]


def _warning(study: StudyContext, rule: Rule, cases: pd.DataFrame) -> Note:
    worst, *others = (_fields(study, case) for case in cases.to_dict("records"))
    is_of_a_sample = worst["source"] == MICRODATA and not worst["is_whole"]
    if is_of_a_sample and not study.settings.publish_sample_counts:
        worst["path"] = worst["when"]  # a small region's count may be one person's weight
    sentences = [rule.finding.format(**worst)]
    if others:
        name = "{who} {ages}" if "{ages}" in rule.finding else "{who}"
        names = (name.format(**case) for case in others)
        sentences.append(f"It is not the only case ({listing(names, most=4)}).")
    source = worst["source"]
    file = study.tables[source].file if source in study.tables else None
    return Note(
        study.study_id,
        "warning",
        Message("plausibility.unworded", text=" ".join([*sentences, rule.remedy])),
        file,
    )


def _fields(study: StudyContext, case: dict[str, Any]) -> dict[str, Any]:
    def joined(*parts: object) -> str:
        return " ".join(str(part) for part in parts if pd.notna(part) and part not in ("", WHOLE))

    place, sex = joined(study.named(case["region"]), case["subgroup"]), case["sex"]
    scenario = "" if case["scenario"] == BASE_SCENARIO else case["scenario"]
    variant = joined(case["method"], scenario, case["status"])
    variant = variant and f"({variant})"
    first, last = case["age_start"], case["age_end"]
    ages = f"{first:g}" + ("+" if np.isnan(last) else "" if last == first else f"-{last:g}")
    return case | {
        "series": joined(place, sex, variant),
        "who": joined(place, case["when"], sex, variant),
        "age": f"{first:g}",
        "ages": ages,
    }


def review(study: StudyContext, figures: pd.DataFrame) -> ResultParts:
    for measure, note in findings(study, figures):
        study.notes.append(note)
        yield "findings", pd.DataFrame({"measure": [measure], "note": [note.note]})


PLAUSIBILITY = ModelSpec(review, {"findings": ["measure", "note"]})
