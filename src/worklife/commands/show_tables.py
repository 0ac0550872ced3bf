"""The tables of `worklife show STUDY`: the whole population's default results, by age and year."""

from typing import Any

from worklife.messages import Language
from worklife.report.findings import Findings
from worklife.warehouse.reading import aligned

# The latest year of each sex, at the first age and at every tenth.
YEARS_BY_AGE = """
    select
        year, sex, age, method,
        sum(years) filter (where is_active),
        -- The bounds of several statuses do not add up.
        if(count_if(is_active) = 1, min(years_lower) filter (where is_active), null),
        min(years_upper) filter (where is_active),
        sum(years)
    from working_life_expectancies inner join statuses using (study_id, status_set, status)
    where
        study_id = ? and is_default and initial_status = 'all' and subgroup = 'all'
        and region_level = 0
    group by year, sex, age, method
    qualify
        year is not distinct from max(year) over (partition by sex)
        and (age % 10 = 0 or age = min(age) over (partition by sex, year))
    order by sex, age
"""
# Both sexes if there are both, in the first, the last and every fifth year.
LABOUR_FORCE_BY_YEAR = """
    select
        year, sex, method, active, if(year > base_year, active_lower, null), active_upper,
        crude_rate
    from (
        from projection_totals
        where study_id = ? and is_default and subgroup = 'all' and region_level = 0
        qualify sex = 'both' or not bool_or(sex = 'both') over ()
    )
    qualify year in (min(year) over (), max(year) over ()) or year % 5 = 0
    order by year, sex
"""


def tables_of(connection: Any, findings: Findings) -> list[list[str]]:
    """The lines of each table that has rows."""
    words = findings.words
    by_age = [
        {
            words("word.year"): _figure(year, "", words),
            words("control.sex"): words.label("sex_label", sex),
            words("word.age"): _figure(age, "", words),
            words("column.method"): words.label("method_label", method),
            words("measure.years_active"): _figure(active or 0, ".2f", words),
            words("show.interval_95"): _interval(lower, upper, ".1f", words),
            words("show.years_ahead"): _figure(ahead, ".2f", words),
        }
        for year, sex, age, method, active, lower, upper, ahead in connection.execute(
            YEARS_BY_AGE, [findings.study_id]
        ).fetchall()
    ]
    by_year = [
        {
            words("word.year"): _figure(year, "", words),
            words("control.sex"): words.label("sex_label", sex),
            words("column.method"): words.label("method_label", method),
            words("measure.active"): _figure(active, ",.0f", words),
            words("show.interval_80"): _interval(lower, upper, ",.0f", words),
            words("measure.participation"): _figure(rate, ".1%", words),
        }
        for year, sex, method, active, lower, upper, rate in connection.execute(
            LABOUR_FORCE_BY_YEAR, [findings.study_id]
        ).fetchall()
    ]
    tables = {words("show.years_by_age"): by_age, words("show.labour_force_by_year"): by_year}
    return [[title, *_lines(rows, findings)] for title, rows in tables.items() if rows]


def _figure(value: float | None, form: str, words: Language) -> str:
    return "" if value is None else words.number(value, form).replace("\N{NO-BREAK SPACE}", " ")


def _interval(lower: float | None, upper: float | None, form: str, words: Language) -> str:
    if lower is None:
        return ""
    return words("word.range", start=_figure(lower, form, words), end=_figure(upper, form, words))


def _lines(rows: list[dict[str, str]], findings: Findings) -> list[str]:
    """Without empty columns. Each line says if it is synthetic, since it may be copied alone."""
    columns = {
        name: [row[name] for row in rows] for name in rows[0] if any(row[name] for row in rows)
    }
    of_text = (findings.words("control.sex"), findings.words("column.method"))
    header, *lines = aligned(
        [([name, *cells], name not in of_text) for name, cells in columns.items()]
    )
    return [f"  {header}", *(f"  {line}  {findings.synthetic}".rstrip() for line in lines)]
