"""Synthetic populations whose future can be worked out by other means."""

import numpy as np
import pandas as pd

METHODS = ["cohort_component", "matrix"]
MORTALITY = 0.01
PARTICIPATION = "year,age,rate\n" + "".join(
    f"2020,{age}-{age + 4},{0.5 if age < 25 else 0.8 if age < 60 else 0.3}\n"
    for age in range(15, 70, 5)
)
RATES = "age,from_status,to_status,rate\n15-69,active,inactive,2\n15-69,inactive,active,6\n"


def population(step=5, size=1.0, **keys):
    starts = np.arange(0, 81, step)
    rows = pd.DataFrame(
        {"age_start": starts, "age_end": np.where(starts < 80, starts + step - 1, np.nan)}
    )
    rows = rows.assign(year=2020, population=size * step * (2000 - 15 * starts), **keys)
    return pd.concat(rows.assign(sex=sex) for sex in ("female", "male"))


def study(settings="", **tables):
    return {
        "settings": "projection:\n  horizon: 2040\n" + settings,
        "population": population(),
        "life_table": f"age,mx\n0+,{MORTALITY}\n",
        "fertility": "age,rate\n20-39,0.1\n",
        "participation": PARTICIPATION,
    } | tables


SCENARIOS = """
  scenarios:
    longer: {method: [cohort_component, matrix], life_expectancy: {female: 70, male: {2020: 60}}}
    fewer: {method: matrix, gross_reproduction_rate: 0.5}
    drift:
      method: matrix
      participation_change: [{sex: female, ages: 25-59, value: {2040: 0.1}}]
    childless: {method: cohort_component}
    by_cohort: {method: cohort_component, survivorship: cohort_rates, rates: transition_rates}
"""
PLACES = pd.concat(
    population(size=size, region=region, subgroup=area)
    for region, size in (("01", 1), ("02", 2))
    for area in ("rural", "urban")
)
NATION = pd.concat(
    population(size=size, region=name) for name, size in (("national", 3), ("01", 1), ("02", 2))
)
STUDIES = {
    "closed": study(),
    "yearly": study(population=population(step=1)),
    "panel": study(transition_rates=RATES),
    "yearly_panel": study(population=population(step=1), transition_rates=RATES),
    "scenarios": study(
        SCENARIOS,
        transition_rates=RATES,
        fertility="scenario,age,rate\n,20-39,0.1\nchildless,20-39,0\n",
    ),
    "vital_by_status": study(
        life_table="status,age,mx\nactive,0+,0.005\ninactive,0+,0.02\n",
        fertility="status,age,rate\nactive,20-39,0.05\ninactive,20-39,0.2\n",
    ),
    "rising": study(fertility="year,age,rate\n2020,20-39,0.1\n2030,20-39,0.2\n"),
    "net_rate": study(migration="age,net_rate\n0+,0.004\n"),
    "migrant_counts": study(migration="immigrants,emigrants\n300,100\n"),
    "routes": study(
        population=PLACES,
        migration="region,subgroup,to_region,to_subgroup,status,age,probability,rate\n"
        "01,rural,,urban,,0+,0.1,\n02,,01,,active,0+,,0.02\n",
    ),
    "nation": study(
        population=NATION,
        fertility="region,age,rate\nnational,20-39,0.1\n01,20-39,0.2\n",
    ),
    "overlay": study(
        population=pd.concat([population(), population(size=1.2).assign(year=2040)]),
        transition_rates=RATES,
    ),
    "regional_loss": study(population=NATION, migration="region,net_rate\n01,-0.01\n02,-0.01\n"),
    "regional_path": study("  fertility_factor: [{region: 01, value: 2}]", population=NATION),
    "into_one": study(population=NATION, migration="to_region,rate\n01,0.01\n"),
    "regional_fertility": study(
        population=NATION, fertility="region,age,rate\n01,20-39,0.1\n02,20-39,0.1\n"
    ),
    "shared_counts": study(population=PLACES, migration="net_migrants\n600\n"),
    "one_wave": study(migration="year,net_migrants\n2020,1000\n2021,500\n2022,0\n"),
    "one_decade": study(migration="year,years,net_migrants\n2020,10,1500\n2030,10,0\n"),
    "epidemic": study(
        life_table="year,age,mx\n2020,0+,0.02\n2021,0+,0.02\n2022,0+,0.01\n2023,0+,0.01\n"
    ),
    "short_rates": study(transition_rates=RATES.replace("15-69", "25-59")),
    "short_probabilities": study(
        "  exit_factor: 1.1",
        activity_probabilities="age,exit_probability,entry_probability\n30-34,0,0\n",
    ),
    "paths": study(
        "  gross_reproduction_rate: {2040: 2}\n  fertility_factor: 0.5\n"
        "  migration_factor: {2040: 0}",
        fertility="year,age,rate\n2020,20-39,0.1025\n2030,20-39,0.01\n",
        migration="net_migrants\n100\n",
    ),
    "adults": study(population=population().query("age_start >= 15")),
}
