"""The main results and warnings, as text for a terminal."""

import textwrap
from collections.abc import Iterable
from pathlib import Path

from worklife.messages import InputError, suggestion
from worklife.report.language import language
from worklife.report.provenance import agreement_sentence, synthetic_label
from worklife.warehouse import paths, reading

# With $study null, every study has a few lines; otherwise that one has more.
WORKING_LIFE = """
    with whole as (
        select * from working_life_expectancies
        inner join statuses using (study_id, status_set, status)
        where
            is_default and is_active and initial_status = 'all' and subgroup = 'all'
            and region_level = 0 and study_id = coalesce($study, study_id)
    )
    select
        study_id, year, sex, age, method,
        printf('%.2f', sum(years))::decimal(9, 2) as years_active,
        case when count(*) = 1 then printf('%.1f to %.1f', min(years_lower), min(years_upper)) end
            as "95 % interval",
        printf('%.2f', max(years / nullif(share_of_life, 0)))::decimal(9, 2) as years_ahead
    from whole
    group by study_id, year, sex, age, method
    qualify
        rank() over (partition by study_id, sex order by year desc, age) = 1
        or $study is not null and age % 10 = 0
            and rank() over (partition by sex order by year desc) = 1
    order by all
"""
LABOUR_FORCE = """
    select
        study_id, method, year, sex, cast(active as bigint) as active,
        if(year > base_year, printf('%.0f to %.0f', active_lower, active_upper), null)
            as "80 % interval",
        cast(crude_rate as decimal(9, 3)) as rate
    from (
        from projection_totals
        where
            is_default and subgroup = 'all' and region_level = 0
            and study_id = coalesce($study, study_id)
        qualify sex = 'both' or not bool_or(sex = 'both') over (partition by study_id)
    )
    window study as (partition by study_id)
    qualify
        year in (min(year) over study, max(year) over study)
        or ($study is not null and year % 5 = 0)
    order by all
"""
# The last column has no heading, so that a table of real data shows nothing of it.
LABELLED = """
    select *, $labels[list_position($studies, study_id)] as " " from ({}) order by all
"""
WARNINGS = """
    select study_id || ': ' || note from input_notes
    where level = 'warning' and study_id = coalesce($study, study_id)
    order by all
"""
CONFIDENTIALITY = """
    select study_id || ': ' || note from input_notes
    where level = 'note' and topic = 'confidentiality' and study_id = coalesce($study, study_id)
    order by all
"""
OTHER_NEWS = """
    select text from (
        select
            study_id,
            concat(study_id, ': ', count(*), ' methods did not run; method_runs says why.') as text
        from method_runs where not ran and $study is null group by study_id
        union all
        select study_id, concat(study_id, ': the results are by region or subgroup, in the report.')
        from (from working_life_expectancies union all by name from projection_totals)
        where study_id = coalesce($study, study_id)
        group by study_id having not bool_or(region_level = 0 and subgroup = 'all')
        union all
        select study_id, concat(string_agg(method, ', ' order by method), ': ', reason)
        from method_runs where not ran and study_id = $study group by study_id, reason
    )
    order by all
"""


def as_text(output: Path, study: str | None = None) -> str:
    # Here, since the other commands should not wait for Arrow.
    from worklife.report import datasets, pages

    english = language("en")
    with reading.querying(output) as connection:
        studies = pages.by_study(connection, "from studies")
        if study is not None and study not in studies:
            remedy = suggestion(study, studies)
            raise InputError(str(output), f"there is no study '{study}'", remedy)
        labels = {name: synthetic_label(row, english) for name, (row,) in studies.items()}

        def table(sql: str) -> str:
            values = {"study": study, "studies": list(labels), "labels": list(labels.values())}
            lines = reading.as_text(connection.execute(LABELLED.format(sql), values))
            return lines if "\n" in lines else ""

        def texts(sql: str) -> list[str]:
            return [text for (text,) in connection.execute(sql, {"study": study}).fetchall()]

        compared = pages.by_study(connection, datasets.query("agreement"))
        sections = {
            "Years of working life, whole population": table(WORKING_LIFE),
            "Labour force": table(LABOUR_FORCE),
            "Warnings": _paragraphs(texts(WARNINGS)),
            "Confidentiality": _paragraphs(texts(CONFIDENTIALITY)),
            "Methods": _paragraphs(texts(OTHER_NEWS)),
            "Comparison with publications": _paragraphs(
                f"{name}: {agreement_sentence(kinds, english)}"
                for name, kinds in compared.items()
                if study in (None, name)
            ),
        }
    places = {
        "Report": f"{paths.REPORT}/index.html",
        "Database": paths.DATABASE,
        "Parquet": paths.PARQUET,
    }
    return "\n\n".join(
        [
            *(f"{title}\n{text}" for title, text in sections.items() if text),
            "\n".join(f"{name + ':':<10}{output / path}" for name, path in places.items()),
        ]
    )


def _paragraphs(texts: Iterable[str]) -> str:
    return "\n".join(textwrap.fill(text, 100, subsequent_indent="  ") for text in texts)
