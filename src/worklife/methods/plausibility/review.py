"""One warning for each rule that a study breaks: its worst case, the others, and what to do."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from worklife.inputs.labels import WHOLE
from worklife.inputs.scenarios import BASE_SCENARIO
from worklife.inputs.study_folder import MICRODATA
from worklife.messages import About, Message, Note, listing, term
from worklife.methods.core.context import ModelSpec, ResultParts, StudyContext
from worklife.methods.plausibility.ranges import RULES
from worklife.methods.plausibility.rules import SERIES, Rule, Subject

NO_YEAR = np.inf
Blamed = dict[tuple[Subject, About], set[tuple[str, float]]]
"""The regions and years that already have a warning, by its subject and the results it concerns."""


def findings(study: StudyContext, figures: pd.DataFrame) -> Iterator[tuple[str, Note]]:
    """Each measure that is out of range, with its warning, from rows of reviewed_figures.

    A warning that concerns several projections comes once for each of them.
    """
    by_measure = dict(list(_described(study, figures).groupby("measure")))
    blamed: Blamed = defaultdict(set)
    for rule in (rule for rule in RULES if rule.measure in by_measure):
        rows = pd.concat(
            _unexplained(study, rule, part, blamed, about)
            for about, part in _by_result(by_measure[rule.measure])
        )
        breaches = rule.breaches(rows) if len(rows) else rows
        if breaches.empty:
            continue
        for about, part in _by_result(breaches):
            years = part["year"].fillna(NO_YEAR)
            for dates in (years, part.get("other_year", years).fillna(years)):
                blamed[rule.subject, about] |= set(zip(part["region"], dates, strict=True))
        breaches = breaches.assign(depth=study.depth(breaches))
        breaches = breaches.sort_values(["depth", "excess", *SERIES], key=_worst_first)
        for source, cases in breaches.groupby("source", dropna=False):
            file = study.tables[source].file if source in study.tables else None
            message = _warning(study, rule, cases)
            for about, _ in _by_result(cases):
                yield rule.measure, Note(study.study_id, "warning", message, file, about)


def _by_result(rows: pd.DataFrame) -> Iterator[tuple[About, pd.DataFrame]]:
    """A projection's figures concern only that projection, and the others every result."""
    for (method, scenario), part in rows.groupby(["method", "scenario"], dropna=False):
        is_projection = pd.notna(method) and pd.notna(scenario)
        yield About("projection", method, scenario) if is_projection else About(), part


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
    study: StudyContext, rule: Rule, rows: pd.DataFrame, blamed: Blamed, about: About
) -> pd.DataFrame:
    """Less the figures whose cause an earlier warning has named.

    A warning on one projection explains no other, or it would hide a fault of the default.
    """
    if earlier := blamed[rule.subject, About()] | blamed[rule.subject, about]:
        cells = pd.MultiIndex.from_arrays([rows["region"], rows["year"].fillna(NO_YEAR)])
        rows = rows[~cells.isin(earlier)]
    causes = [
        cell
        for subject in (*rule.rests_on, "results")
        for cell in blamed[subject, About()] | blamed[subject, about]
    ]
    if rows.empty or not (rule.rests_on and causes):
        return rows
    last = pd.DataFrame(causes, columns=["region", "year"]).groupby("region")["year"].max()
    last_above = {
        region: max(last.get(area, -NO_YEAR) for area in study.lineage(region))
        for region in rows["region"].unique()
    }
    first = rows.groupby(SERIES, dropna=False)["year"].transform("min").fillna(0)
    return rows[rows["region"].map(last_above) < first]


def _warning(study: StudyContext, rule: Rule, cases: pd.DataFrame) -> Message:
    worst, *others = cases.to_dict("records")
    # A small region's count may be one person's weight.
    is_of_a_sample = worst["source"] == MICRODATA and not worst["is_whole"]
    is_confidential = is_of_a_sample and not study.settings.publish_sample_counts
    names = [
        _words(_named(study, case, case["when"]), _ages(case) if rule.names_ages else None)
        for case in others
    ]
    return Message(
        rule.code,
        who=_named(study, worst, worst["when"]),
        series=_named(study, worst),
        when=_words(worst["when"]),
        age=f"{worst['age_start']:g}",
        ages=_ages(worst),
        figure=worst["figure"],
        low=worst.get("low"),
        high=worst.get("high"),
        path=worst["when"] if is_confidential and "path" in worst else worst.get("path"),
        others=Message("plausibility.other_cases", cases=listing(names, most=4)) if names else None,
    )


def _named(study: StudyContext, case: dict[str, Any], when: object = None) -> Message:
    """As in `North (1) 2020 female (ensemble)`."""
    sex, status = (
        term(case[name]) if _is_stated(case[name]) else None for name in ("sex", "status")
    )
    scenario = None if case["scenario"] == BASE_SCENARIO else case["scenario"]
    variant = [part for part in (case["method"], scenario, status) if _is_stated(part)]
    aside = Message("plausibility.variant", words=variant) if variant else None
    return _words(study.region_term(case["region"]), case["subgroup"], when, sex, aside)


def _words(*parts: object) -> Message:
    return Message("phrase.words", words=filter(_is_stated, parts))


def _is_stated(part: object) -> bool:
    return pd.notna(part) and part not in ("", WHOLE)


def _ages(case: dict[str, Any]) -> str:
    first, last = case["age_start"], case["age_end"]
    return f"{first:g}" + ("+" if np.isnan(last) else "" if last == first else f"-{last:g}")


def review(study: StudyContext, figures: pd.DataFrame) -> ResultParts:
    measures_and_notes = list(findings(study, figures))
    study.notes.extend(note for _, note in measures_and_notes)
    for measure, text in dict.fromkeys(
        (measure, note.note) for measure, note in measures_and_notes
    ):
        yield "findings", pd.DataFrame({"measure": [measure], "note": [text]})


PLAUSIBILITY = ModelSpec(review, "findings")
