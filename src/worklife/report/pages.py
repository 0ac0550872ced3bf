"""Writing the index and the page of each study."""

import json
from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from worklife.report import datasets, files, scripts
from worklife.report.answers import Row, answers, missing_tables
from worklife.report.language import Language, language
from worklife.report.provenance import agreement_sentence, labelled_title, synthetic_label
from worklife.report.translation import translated

PAGE = Path(__file__).parent / "page"
LISTS = {
    "regions": "from numbered_regions order by place",
    "statuses": "from statuses order by status_set, position",
    "subgroups": "from labels where kind = 'subgroup' order by all",
    "notes": "from input_notes order by all",
    "methods": "from method_runs order by all",
    "checks": "from checks order by all",
    "inputs": "from input_files order by all",
    "backtests": datasets.query("backtests"),
    "agreement": datasets.query("agreement"),
}


def write_report(connection: Any, folder: Path) -> None:
    """`connection` is to a published database; it may be read-only."""
    datasets.number_regions(connection)
    lists = {name: by_study(connection, sql) for name, sql in LISTS.items()}
    charted = {name: datasets.fetch(connection, name) for name in datasets.NAMES}
    folder.mkdir(parents=True, exist_ok=True)
    summaries = []
    for study_id, (study,) in by_study(connection, "from studies order by all").items():
        study_lists = {name: rows[study_id] for name, rows in lists.items()}
        study_datasets = {
            name: found[study_id] for name, found in charted.items() if study_id in found
        }
        summaries.append(_write_study(folder, study, study_lists, study_datasets))
    is_spanish = {summary["t"].code for summary in summaries} == {"es"}
    t = language("es" if is_spanish else "en")
    _write(folder / files.INDEX, "index.html", (), t=t, studies=summaries)


def by_study(connection: Any, sql: str) -> dict[str, list[Row]]:
    result, found = connection.execute(sql), defaultdict(list)
    names = [column[0] for column in result.description]
    for values in result.fetchall():
        row = dict(zip(names, values, strict=True))
        found[row["study_id"]].append(row)
    return found


def _write_study(
    folder: Path, study: Row, lists: dict[str, list[Row]], charted: dict[str, datasets.Dataset]
) -> Row:
    t = language(study["language"])
    results = {name: dataset.rows for name, dataset in charted.items()}
    subgroups = {row["code"]: row["label"] for row in lists["subgroups"]}
    summary: Row = {
        "t": t,
        "study": study,
        "file": files.page_name(study["study_id"]),
        "synthetic": synthetic_label(study, t),
        "answers": answers(results, lists["regions"], subgroups, t),
        "warnings": [_told(note, t.code) for note in lists["notes"] if note["level"] == "warning"],
    }
    thinned = {
        name: {level: _left(kept, t) for level, kept in dataset.thinned.items()}
        for name, dataset in charted.items()
    }
    places = {place for rows in results.values() for place in rows["place"].unique().to_pylist()}
    payload = {
        "study": {"title": labelled_title(study), "file": summary["file"].removesuffix(".html")},
        "texts": t.texts,
        "regions": [
            [region[key] for key in ("place", "region", "name", "parent", "region_level")]
            for region in lists["regions"]
            if region["place"] in places
        ],
        "subgroups": subgroups,
        "statuses": [[status["status_set"], status["status"]] for status in lists["statuses"]],
        "datasets": {name: datasets.as_blocks(rows) for name, rows in results.items()},
        "thinned": thinned,
    }
    _write(
        folder / summary["file"],
        "study.html",
        scripts.embedded() if results else (),
        # Without a `<`, no text of a user's can end the script element that holds it.
        payload=json.dumps(payload, separators=(",", ":")).replace("<", "\\u003c"),
        assumptions=[_told(note, "en") for note in lists["notes"] if note["level"] != "warning"],
        comparison=agreement_sentence(lists["agreement"], t) if lists["agreement"] else "",
        missing=missing_tables(results),
        thinned={name: levels for name, levels in thinned.items() if levels},
        **summary,
        **lists,
    )
    return summary


def _told(note: Row, code: str) -> Row:
    return {"file": note["file"], **translated(note["note"], code)._asdict()}


def _left(kept: dict[str, str], t: Language) -> str:
    return " ".join(t(f"thinned.{variant}_{years}") for variant, years in kept.items())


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
