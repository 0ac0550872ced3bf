"""Data Docs of a stored result, as one page that asks nothing of the network.

Great Expectations renders each suite and expectation. Its own frame loads styles, scripts and a
logo from other hosts, so `page/` has ours. It is given no text of a user's, which it would not
escape: the names of studies and places go through our template alone.
"""

from datetime import datetime
from pathlib import Path
from typing import Any

from worklife.checks.checkpoint import SuiteResult, import_great_expectations
from worklife.checks.stored_result import StoredResult
from worklife.checks.suite_files import unchecked_column
from worklife.checks.verdict import Check
from worklife.messages import Message

PAGE = Path(__file__).parent / "page"
_SIGNATURE = '<meta name="generator" content="Worklife, Data Docs">'


def is_data_docs(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as stream:
        return _SIGNATURE.encode() in stream.read(500)


def data_docs(stored: StoredResult | None, standing: Message, is_published: bool) -> str:
    """`standing` says which build the result is of, or why there is none."""
    import_great_expectations()
    from great_expectations.render.view import DefaultJinjaPageView

    checks = stored.verdict.checks if stored else []
    results = stored.verdict.suite_results if stored else []
    view = DefaultJinjaPageView(custom_views_directory=PAGE)
    return view.env.get_template("data_docs.html").render(
        signature=_SIGNATURE,
        standing=standing,
        is_published=is_published,
        checked_at=results and datetime.fromisoformat(results[0]["meta"]["validation_time"]),
        failures=[check.failure for check in checks if not check.success],
        suites=[_suite(result, checks) for result in results],
    )


def _suite(result: SuiteResult, checks: list[Check]) -> dict[str, Any]:
    from great_expectations.core import ExpectationSuiteValidationResultSchema
    from great_expectations.render.renderer import ValidationResultsPageRenderer

    name = result["suite_name"]
    document = ValidationResultsPageRenderer().render(
        ExpectationSuiteValidationResultSchema().load(result)
    )
    # Besides an overview, it has a section for each column, which ends in the table of results.
    tables = {
        section["section_name"]: section["content_blocks"][-1]
        for section in document.to_json_dict()["sections"]
    }
    limits = {
        outcome["expectation_config"]["kwargs"]["column"]: outcome["expectation_config"]["kwargs"]
        for outcome in result["results"]
    }
    return {
        "name": name,
        "is_success": result["success"],
        "statistics": result["statistics"],
        "sections": [
            {
                "column": column,
                "table": tables[column],
                "is_identity": column != unchecked_column(name),
                "tolerance": limits[column]["max_value"],
                "checks": [check for check in checks if check.identity == column],
            }
            for column in limits
        ],
    }
