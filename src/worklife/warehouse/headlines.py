"""The main results and warnings, as text for a terminal."""

import textwrap
from pathlib import Path

from worklife.messages import InputError, suggestion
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
WARNINGS = """
    select study_id || ': ' || note from input_notes
    where level = 'warning' and study_id = coalesce($study, study_id)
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
        union all
        select study_id, concat(
            study_id, ': ', count(*) filter (where within_tolerance), ' of ', count(*),
            ' published figures agree (see published_comparison).'
        )
        from published_comparison where study_id = coalesce($study, study_id) group by study_id
    )
    order by all
"""


def as_text(output: Path, study: str | None = None) -> str:
    with reading.querying(output) as connection:
        known = [own for (own,) in connection.execute("select study_id from studies").fetchall()]
        if study is not None and study not in known:
            raise InputError(str(output), f"there is no study '{study}'", suggestion(study, known))

        def table(sql: str) -> str:
            lines = reading.as_text(connection.execute(sql, {"study": study}))
            return lines if "\n" in lines else ""

        def paragraphs(sql: str) -> str:
            texts = connection.execute(sql, {"study": study}).fetchall()
            return "\n".join(textwrap.fill(own, 100, subsequent_indent="  ") for (own,) in texts)

        sections = {
            "Years of working life, whole population": table(WORKING_LIFE),
            "Labour force": table(LABOUR_FORCE),
            "Warnings": paragraphs(WARNINGS),
            "Methods": paragraphs(OTHER_NEWS),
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
