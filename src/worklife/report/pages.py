"""Writing the index and the page of each study."""

import json
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from worklife.messages import Language
from worklife.registry.method import Family, Property
from worklife.registry.methods import methods_of, methods_that
from worklife.report import datasets, files, scripts
from worklife.report.findings import Findings, common_words, full_and_brief, read_findings
from worklife.report.provenance import labelled
from worklife.report.rows import Row, by_study, query

PAGE = Path(__file__).parent / "page"
LISTS = {
    "regions": "from numbered_regions order by place",
    "statuses": "from statuses order by status_set, position",
    "checks": "from checks order by all",
    "inputs": "from input_files order by all",
    "backtests": query("backtests"),
}
# The catalogue's groups that the charts' script reads.
CHART_TEXTS = (
    *("page", "answer", "explanation", "thinned", "section", "control", "figure", "note"),
    *("column", "unit", "word", "flow", "fate"),
)
CHART_LABELS = ("sex", "region", "status", "method", "component")


def write_report(connection: Any, folder: Path) -> None:
    """`connection` is to a published database; it may be read-only."""
    studies = read_findings(connection)
    lists = {name: by_study(connection, sql) for name, sql in LISTS.items()}
    charted = {name: datasets.fetch(connection, name) for name in datasets.NAMES}
    folder.mkdir(parents=True, exist_ok=True)
    for findings in studies:
        study_id = findings.study_id
        _write_study(
            folder,
            findings,
            {name: rows_of[study_id] for name, rows_of in lists.items()},
            {name: dataset[study_id] for name, dataset in charted.items() if study_id in dataset},
        )
    full, brief = full_and_brief(studies)
    _write(folder / files.INDEX, "index.html", (), t=common_words(studies), full=full, brief=brief)


def _write_study(
    folder: Path,
    findings: Findings,
    lists: dict[str, list[Row]],
    charted: dict[str, datasets.Dataset],
) -> None:
    words, study = findings.words, findings.study
    thinned = {
        name: {level: _years_kept(kept, words) for level, kept in dataset.thinned.items()}
        for name, dataset in charted.items()
    }
    places = {
        place
        for dataset in charted.values()
        for place in dataset.rows["place"].unique().to_pylist()
    }
    payload = {
        "study": {"title": labelled(study["title"], study), "file": Path(findings.page).stem},
        "texts": _chart_texts(words),
        "regions": [
            [region[key] for key in ("place", "region", "name", "parent", "region_level")]
            for region in lists["regions"]
            if region["place"] in places
        ],
        "subgroups": words.group("subgroup_label"),
        "statuses": [[status["status_set"], status["status"]] for status in lists["statuses"]],
        "datasets": {name: datasets.as_blocks(dataset.rows) for name, dataset in charted.items()},
        "thinned": thinned,
        "methodsThat": {has: [method.name for method in methods_that(has)] for has in Property},
        "indirectSources": [method.name for method in methods_of(Family.INDIRECT_RATES)],
    }
    _write(
        folder / findings.page,
        "study.html",
        scripts.embedded() if charted else (),
        t=words,
        findings=findings,
        # Without a `<`, no text of a user's can end the script element that holds it.
        payload=json.dumps(payload, separators=(",", ":")).replace("<", "\\u003c"),
        missing=_missing_tables(charted),
        thinned={name: levels for name, levels in thinned.items() if levels},
        **lists,
    )


def _chart_texts(words: Language) -> dict[str, dict[str, str]]:
    return {
        **{group: words.group(group) for group in CHART_TEXTS},
        **{kind: words.group(f"{kind}_label") for kind in CHART_LABELS},
        "number": {"decimal": words.decimal_mark, "thousands": words.thousands_mark},
    }


def _missing_tables(charted: dict[str, datasets.Dataset]) -> list[str]:
    """The input tables whose absence holds back an answer."""
    years = charted.get("active_years")
    has_net_years = years is not None and any(years.rows["mortality"].to_pylist())
    wanted = {
        "life_table": not has_net_years and bool({"participation", "transitions"} & set(charted)),
        "population": "totals" not in charted and "participation" in charted,
    }
    return [table for table, is_wanted in wanted.items() if is_wanted]


def _years_kept(kept: dict[str, str], words: Language) -> str:
    return " ".join(words(f"thinned.{variant}_{years}") for variant, years in kept.items())


def _write(path: Path, template: str, embedded: tuple[str, ...], **values: Any) -> None:
    allowed = scripts.allowed() if embedded else "'none'"
    page = _templates().get_template(template)
    signature = files.signature(path.name)
    html = page.render(signature=signature, scripts=embedded, allowed_scripts=allowed, **values)
    path.write_text(html, "utf-8", newline="\n")


@cache
def _templates() -> Environment:
    return Environment(
        loader=FileSystemLoader(PAGE),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
