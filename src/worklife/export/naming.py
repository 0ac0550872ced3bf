"""What the workbook calls each key and value, and their order, in the study's language."""

from importlib.resources import files
from typing import Any

import yaml

from worklife.report.provenance import labelled_title

STATUS_KEYS = ("status", "initial_status", "from_status", "to_status")
FIXED_ORDER = {
    "sex": ["male", "female", "both"],
    "component": ["size", "age_structure", "participation", "interaction"],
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
        self.title, self.language = labelled_title(study), study["language"]
        words = yaml.safe_load((files(__package__) / "words.yml").read_text("utf-8"))
        self._words = {key: texts[self.language] for key, texts in words.items()}
        labels = rows("select kind, code, label from labels")
        self._labels = {(kind, code): label for kind, code, label in labels}
        regions = rows(REGIONS)
        self.levels = {region: level for region, level, _ in regions}
        self._paths = {region: path for region, _, path in regions}
        statuses = rows("select status from statuses order by not is_active, position, status")
        self._orders = FIXED_ORDER | dict.fromkeys(
            STATUS_KEYS, ("all", *(status for (status,) in statuses), "dead")
        )

    def word(self, key: str, *values: object) -> str:
        return self._words[key].format(*values)

    def label(self, key: str, value: Any) -> str | int:
        """Years and single ages stay numbers, for formulas that look them up."""
        if value is None or (key, value) == ("subgroup", "all"):
            return ""
        match key:
            case "year" | "age" | "origin_year" | "horizon":
                return value
            case "ages" if value == (None, None):
                return self.word("all_ages")
            case "ages":
                start, end = value
                return start if start == end else f"{start}+" if end is None else f"{start}-{end}"
            case "measure":
                return self.word(value)
            case "subgroup":
                return self._labels.get((key, value)) or value.replace("=", ": ", 1)
            case "status_set":
                return self._words.get(f"set_{value}", value)
            case "ages_covered":
                return self.word("ages_from" if value[1] is None else "ages_between", *value)
            case "first_year":
                return self.word(key, value)
            case "initial_status" | "from_status" if value != "all":
                return self.word("at_the_start", self.label("status", value))
            case "move":
                return " → ".join(str(self.label("status", status)) for status in value)
            case "stay":
                start, status = (
                    self.label("initial_status", value[0]),
                    self.label("status", value[1]),
                )
                return self.word("stay", start, str(status).lower())
            case "variant":
                method, source, mortality, months = value
                parts = [self.label("method", method), self.label("source", source)]
                parts += [self.label("mortality", mortality), months and self._link(months)]
                return ", ".join(str(part) for part in parts if part)
            case "projection":
                is_other, method, scenario = value
                name = "projection" if is_other else "default_projection"
                return self.word(name, self.label("method", method), scenario)
            case "valuation":
                unit, earners, discount, growth = value
                earners = ", ".join(
                    str(self.label("status", status.strip())) for status in earners.split(",")
                )
                return self.word(
                    "valuation", self.word(unit), earners, 100 * discount, 100 * growth
                )
        return self._labels.get(("status" if key in STATUS_KEYS else key, value), value)

    def _link(self, months: int) -> str:
        return self.word("monthly_link" if months == 1 else "link", months)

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
