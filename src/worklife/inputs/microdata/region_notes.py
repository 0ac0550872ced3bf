"""What a user must know of the regions in which a survey's persons were found."""

import re
from collections import Counter

from worklife.inputs.labels import NATION, is_unstated
from worklife.inputs.study import Study
from worklife.inputs.text import plain_code
from worklife.messages import About, Message, term

_LIKE_A_BLANK = re.compile(r"#?n/?a|nan|null|none|\.|-+", re.IGNORECASE)


def tell_of_regions(study: Study, rows_by_region: Counter[str]) -> None:
    _tell_of_undisclosed(study, rows_by_region)
    _tell_of_odd_codes(study, rows_by_region)


def _tell_of_undisclosed(study: Study, rows_by_region: Counter[str]) -> None:
    areas = {NATION, *(region.parent for region in study.regions.by_code.values())}
    population = study.tables.get("population")
    projected = set(population.rows.get("region", [NATION])) if population else areas
    for area in sorted(code for code in rows_by_region if code in areas):
        rows, total = rows_by_region[area], rows_by_region.total()
        name = term(area) if area == NATION else area
        study.tell("note", Message("regions.not_disclosed", rows=rows, total=total, area=name))
        if area not in projected and projected & _below(study, area):
            warning = Message("regions.undisclosed_not_projected", area=name)
            study.tell("warning", warning, about=About(result="projection"))


def _below(study: Study, area: str) -> set[str]:
    children = [code for code, region in study.regions.by_code.items() if region.parent == area]
    return set(children).union(*(_below(study, child) for child in children))


def _tell_of_odd_codes(study: Study, rows_by_region: Counter[str]) -> None:
    regions = study.regions
    met = [] if regions.is_listed else sorted(set(rows_by_region) - {NATION})
    words = [code for code in met if not plain_code(code).isdigit()]
    for code in (code for code in met if not regions.by_code[code].name):
        doubt = Message("regions.odd_code", region=code)
        # Among ZA and BW, NA is Namibia; among numbers it is what some program wrote for a blank.
        is_odd = words == [code] and len(met) > 1
        if is_odd and (_LIKE_A_BLANK.fullmatch(code) or is_unstated(code)):
            study.tell("warning", doubt)
        elif plain_code(code) == "0":
            study.tell("note", doubt)
