"""Which regions and years a sheet shows, and the cells that result."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from worklife.export.sheets import Sheet
from worklife.messages import InputError, Message, listing, spans, suggestion
from worklife.report.earlier_releases import todays_tables

# Unless some are asked for: where each region has a block, and where it has a row.
MOST_REGIONS_IN_BLOCKS, MOST_REGIONS_IN_ROWS = 10, 500
YEARS = """
    select year from participation_rates union select year from life_tables
    union select year from transition_rates union select year from working_life_tables
    union select year from projection_totals
"""
# A region may have used the life table of another region or year.
IS_USED = """
    (region, subgroup, sex, coalesce(year, 0)) in (
        select (life_table_region, life_table_subgroup, sex, coalesce(life_table_year, 0))
        from working_life_tables where is_default and life_table_region is not null and {}
    )
"""


@dataclass(frozen=True)
class Cells:
    rows: list[dict[str, Any]]
    regions_left_out: list[str]
    years_left_out: list[int]


class Selection:
    """`published` must show only one study's rows (`narrow_to`)."""

    def __init__(self, published: Any, regions: Sequence[str], years: Sequence[int]) -> None:
        self.published = published
        self.regions = [self._code(region) for region in regions]
        self.years = list(years)
        known = set(self._column(YEARS)) - {None}
        if unknown := set(years) - known:
            problem = (
                Message("export.no_such_year", years=spans(unknown), known=spans(known))
                if known
                else Message("export.no_years", years=spans(unknown))
            )
            raise InputError("--year", problem)

    def _column(self, query: str, *parameters: Any) -> list[Any]:
        return [row[0] for row in self.published.execute(query, parameters).fetchall()]

    def _code(self, region: str) -> str:
        codes = self._column("select region from regions where region = ?", region) or self._column(
            "select region from regions where lower(strip_accents(name)) = lower(strip_accents(?))",
            region,
        )
        if len(codes) > 1:
            problem = Message("export.several_regions", region=region, codes=listing(codes, 20))
            raise InputError("--region", problem)
        if not codes:
            known = self._column("select unnest(list_distinct([region, name])) from regions")
            problem = Message(
                "export.no_such_region", region=region, suggestion=suggestion(region, known)
            )
            raise InputError("--region", problem)
        return codes[0]

    def _widest(self, most: int) -> list[str]:
        """Whole levels from the top while they fit, or else the first regions of the top one."""
        return self._column(
            """select region from regions semi join found_keys using (region)
            qualify count(*) over (order by region_level) <= $1
                or rank() over (order by region_level) = 1
            order by region_level, region limit $1""",
            most,
        )

    def cells(self, sheet: Sheet) -> Cells:
        self.published.execute(f"""
            create or replace temp view found as {sheet.query};
            create or replace temp table found_keys as select distinct region, year from found
        """)
        most = MOST_REGIONS_IN_ROWS if "region" in sheet.rows else MOST_REGIONS_IN_BLOCKS
        chosen = {"regions": self.regions or self._widest(most), "years": self.years}
        where = """list_contains($regions::varchar[], region)
            and (len($years::int[]) = 0 or year is null or list_contains($years::int[], year))"""
        if "year" in sheet.blocks and not self.years:
            where += """ qualify year is not distinct from
                max(year) over (partition by region, subgroup, sex)"""
        query = f"from found where {where}"
        if sheet.name == "life_table":
            query = f"({query}) union (from found where {IS_USED.format(where)})"
        result = self.published.execute(query, chosen)
        names = [column[0] for column in result.description]
        rows = [dict(zip(names, row, strict=True)) for row in result.fetchall()]

        def left_out(key: str) -> list[Any]:
            with_results = self._column(f"select {key} from found_keys where {key} is not null")
            return sorted(set(with_results) - {row[key] for row in rows})

        return Cells(rows, left_out("region"), left_out("year"))


def narrow_to(published: Any, study_id: str) -> None:
    """Hide each table behind a view of one study, so that no query can mix two."""
    studies = [study for (study,) in published.execute("select study_id from studies").fetchall()]
    if study_id not in studies:
        guess = suggestion(study_id, studies)
        raise InputError(study_id, Message("export.no_such_study", suggestion=guess))
    published.execute("create temp table chosen as select ? as study_id", [study_id])
    for name, rows in todays_tables(published).items():
        published.execute(
            f'create temp view "{name}" as '
            f"from ({rows}) where study_id = (select study_id from chosen)"
        )
