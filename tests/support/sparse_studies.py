"""Sound studies that lack something which most have, and so owe fewer identities."""

import pandas as pd
from support import eph

LIFE_TABLE = "age,mx\n0-49,0.01\n50+,0.05\n"
PARTICIPATION = "year,age,rate\n2020,20-39,0.8\n2020,40-59,0.6\n"
RATES = """sex,age,from_status,to_status,rate
male,20-59,active,inactive,0.1
male,20-59,inactive,active,0.4
female,20-39,active,inactive,0.2
female,20-39,inactive,active,0.3
female,40-59,active,inactive,0.2
female,40-59,inactive,active,0.3
"""


def _population(years, **regions):
    return pd.DataFrame(
        {"region": region, "year": year, "sex": sex, "age": age, "population": persons}
        for region, persons in regions.items()
        for year in years
        for sex in ("female", "male")
        for age in ("20-39", "40-59")
    )


STUDIES = {
    "nothing_at_all": {"settings": "title: No inputs"},
    "life_table_alone": {"life_table": LIFE_TABLE},
    "one_age_group_alone": {"participation": "age,rate\n20-59,0.7\n"},
    "no_age_in_common": {"participation": PARTICIPATION, "life_table": LIFE_TABLE},
    "sexes_on_other_ages": {"transition_rates": RATES, "life_table": LIFE_TABLE},
    "one_projected_year": {
        "participation": PARTICIPATION,
        "population": _population([2021], national=1000),
    },
    "regions_short_of_the_nation": {
        "participation": PARTICIPATION,
        "population": _population([2020, 2021], national=1000, north=300, south=300),
    },
    "dates_too_far_apart": {
        "participation": "year,age,rate\n"
        + "".join(f"{year},{age}-{age + 4},0.6\n" for year in (1990, 2020) for age in (20, 25, 30))
    },
    "one_quarter_alone": {"microdata/a": eph.quarter(2024, 1)},
    "nobody_found_again": {
        "microdata/a": eph.quarter(2024, 1),
        "microdata/b": eph.quarter(2024, 2, NRO_HOGAR=2),
    },
}
NOT_OWED = {
    "nothing_at_all": "active_is_a_share_of_population",
    "life_table_alone": "shares_sum_to_one",
    "one_age_group_alone": "survivors_sum_to_lx",
    "no_age_in_common": "life_expectancy_is_kept",
    "sexes_on_other_ages": "decomposition_sums_to_the_difference",
    "one_projected_year": "labour_force_balances_its_flows",
    "regions_short_of_the_nation": "projected_regions_sum_to_parent",
    "dates_too_far_apart": "survivors_follow_from_qx",
    "one_quarter_alone": "pairs_are_the_persons_linked",
    "nobody_found_again": "pairs_are_the_persons_linked",
}
"""For each study, an identity that it has no rows for."""
