"""What a user must know of the regions in which a survey's persons were found."""

import re
from collections import Counter

from worklife.inputs.labels import NATION, is_unstated
from worklife.inputs.microdata.codebook import IF_NOT_DISCLOSED
from worklife.inputs.study import Study
from worklife.inputs.text import plain_code

_LIKE_A_BLANK = re.compile(r"#?n/?a|nan|null|none|\.|-+", re.IGNORECASE)


def tell_of_regions(study: Study, rows_by_region: Counter[str]) -> None:
    _tell_of_undisclosed(study, rows_by_region)
    _tell_of_odd_codes(study, rows_by_region)


def _tell_of_undisclosed(study: Study, rows_by_region: Counter[str]) -> None:
    areas = {NATION, *(region.parent for region in study.regions.by_code.values())}
    population = study.tables.get("population")
    projected = set(population.rows.get("region", [NATION])) if population else areas
    for area in sorted(code for code in rows_by_region if code in areas):
        study.tell(
            "note",
            "regions",
            f"{rows_by_region[area]} of {rows_by_region.total()} rows do not disclose a region "
            f"within {area}. They count there and in no region below it, so its regions add up to "
            "less.",
        )
        if area not in projected and projected & _below(study, area):
            study.tell(
                "warning",
                "regions",
                f"The population table has regions of {area} but not the whole, so projections "
                "leave out the participation of those whose region is not disclosed. Add the "
                "population of the whole.",
            )


def _below(study: Study, area: str) -> set[str]:
    children = [code for code, region in study.regions.by_code.items() if region.parent == area]
    return set(children).union(*(_below(study, child) for child in children))


def _tell_of_odd_codes(study: Study, rows_by_region: Counter[str]) -> None:
    regions = study.regions
    met = [] if regions.is_listed else sorted(set(rows_by_region) - {NATION})
    words = [code for code in met if not plain_code(code).isdigit()]
    for code in (code for code in met if not regions.by_code[code].name):
        text = f"The code '{code}' is read as a region. {IF_NOT_DISCLOSED}"
        # Among ZA and BW, NA is Namibia; among numbers it is what some program wrote for a blank.
        is_odd = words == [code] and len(met) > 1
        if is_odd and (_LIKE_A_BLANK.fullmatch(code) or is_unstated(code)):
            study.tell("warning", "regions", text)
        elif plain_code(code) == "0":
            study.tell("note", "regions", text)
