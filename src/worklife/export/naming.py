"""What the workbook calls each key and value, and their order, in the study's language."""

from typing import Any

from worklife.messages import Message, language
from worklife.report.provenance import labelled

STATUS_KEYS = ("status", "initial_status", "from_status", "to_status")
FIXED_ORDER = {
    "sex": ["male", "female", "both"],
    "component": ["size", "age_structure", "participation", "interaction"],
}
# The headings that the report has too. The catalogue has the others as `workbook.key_<key>`.
HEADINGS = {
    "region": "control.region",
    "year": "word.year",
    "age": "word.exact_age",
    "ages": "word.age",
    "variant": "column.method",
}
# Each region after the area above it.
REGIONS = """
    with recursive tree as (
        select region, region_level, [region] as path from regions where parent is null
        union all
        select regions.region, regions.region_level, list_append(path, regions.region)
        from regions inner join tree on regions.parent = tree.region
    )
    select region, region_level, path from tree
"""


class Naming:
    def __init__(self, published: Any) -> None:
        def rows(query: str) -> list[Any]:
            return published.execute(query).fetchall()

        [(study,)] = rows("select studies from studies")
        self.title, self.words = labelled(study["title"], study), language(study["language"])
        # `labels` tells regions of one name apart.
        self._region_names = dict(rows("select region, name from regions"))
        self._region_names |= dict(rows("select code, label from labels where kind = 'region'"))
        regions = rows(REGIONS)
        self.levels = {region: level for region, level, _ in regions}
        self._paths = {region: path for region, _, path in regions}
        statuses = rows("select status from statuses order by not is_active, position, status")
        self._orders = FIXED_ORDER | dict.fromkeys(
            STATUS_KEYS, ("all", *(status for (status,) in statuses), "dead")
        )

    def heading(self, key: str) -> str:
        return self.words(HEADINGS.get(key, f"workbook.key_{key}"))

    def label(self, key: str, value: Any) -> str | int:
        """Years and single ages stay numbers, for formulas that look them up."""
        if value is None or (key, value) == ("subgroup", "all"):
            return ""
        match key:
            case "year" | "age" | "origin_year" | "horizon":
                return value
            case "ages" if value == (None, None):
                return self.words("workbook.all_ages")
            case "ages":
                start, end = value
                return start if start == end else f"{start}+" if end is None else f"{start}-{end}"
            case "measure":
                return self.words(f"measure.{value}")
            case "region":
                return self._region_names[value]
            case "subgroup":
                return self.words.label("subgroup_label", value).replace("=", ": ", 1)
            case "status_set":
                return self.words.label("workbook_status_set", value)
            case "ages_covered" if value[1] is None:
                return self.words("workbook.ages_from", start=value[0])
            case "ages_covered":
                return self.words("workbook.ages_between", start=value[0], end=value[1])
            case "first_year":
                return self.words("workbook.first_year", year=value)
            case "initial_status" | "from_status" if value != "all":
                return self.words("workbook.at_the_start", status=self.label("status", value))
            case "move":
                return " → ".join(str(self.label("status", status)) for status in value)
            case "stay":
                start, status = (
                    self.label("initial_status", value[0]),
                    self.label("status", value[1]),
                )
                return self.words("workbook.stay", start=start, status=str(status).lower())
            case "variant":
                method, source, mortality, months = value
                parts = [self.label("method", method), self.label("source", source)]
                parts.append(self.label("mortality", mortality))
                parts += [self.words("workbook.link", months=months)] if months else []
                return ", ".join(str(part) for part in parts if part)
            case "projection":
                is_other, method, scenario = value
                code = "workbook.projection" if is_other else "workbook.default_projection"
                return self.words(code, method=self.label("method", method), scenario=scenario)
            case "valuation":
                unit, earners, discount, growth = value
                return self.words(
                    "workbook.valuation",
                    unit=Message(f"workbook.{unit}"),
                    earners=[self.label("status", name.strip()) for name in earners.split(",")],
                    discount=100 * discount,
                    growth=100 * growth,
                )
        return self.words.label("status_label" if key in STATUS_KEYS else f"{key}_label", value)

    def rank(self, key: str, value: Any) -> Any:
        if key in self._orders:
            return self._orders[key].index(value)
        match key:
            case "region":
                return self._paths[value]
            case "subgroup":
                return value != "all", value
            case "move" | "stay":
                return [self.rank("status", status) for status in value]
        parts = value if isinstance(value, tuple) else (value,)
        return [(part is None, part) for part in parts]
