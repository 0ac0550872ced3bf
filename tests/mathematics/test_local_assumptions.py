"""An assumption for one place moves that place and those that hold it, and no other."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from support import ageing
from support.ageing import rows_of
from support.histories import cells, moves, run, run_populations

PARTS = ["north.1", "north.2", "south"]
WHOLES = {"north": PARTS[:2], "national": PARTS}
AREAS = ["area=rural", "area=urban"]


def country(seed, years, history=(2020,), subgroups=("all",)):
    """Each place has its own rates and growth, and the wholes' rates are not their parts' mean."""
    random = np.random.default_rng(seed)
    people = []
    for region in PARTS:
        for subgroup in subgroups:
            rows = ageing.population(years=years, region=region).assign(subgroup=subgroup)
            people.append(
                rows.eval("population = population * @random.uniform(0.5, 2, @rows.shape[0])")
            )
    people = pd.concat(people)
    keys = ["region", "subgroup", "year", "sex", "age_start", "age_end"]

    def summed(rows, **whole):
        return rows.assign(**whole).groupby(keys, dropna=False, as_index=False).sum()

    if len(subgroups) > 1:
        people = pd.concat([people, summed(people, subgroup="all")])
    wholes = [summed(people[people["region"].isin(WHOLES[name])], region=name) for name in WHOLES]
    people = pd.concat([people, *wholes], ignore_index=True)
    shares = pd.concat(
        ageing.participation(years=history, region=region, factor=random.uniform(0.8, 1)).assign(
            subgroup=subgroup
        )
        for region, subgroup in people[keys[:2]].drop_duplicates().itertuples(index=False)
    )
    return shares, people


def changes(results, method, column="active"):
    """By place, for each sex, year and age."""
    base, local = (
        rows_of(results, method, scenario=name)
        .set_index(["region", "subgroup", "sex", "year", "age_start"])[column]
        .sort_index()
        for name in ("base", "local")
    )
    assert base.index.equals(local.index)
    return local - base


def assert_only_moves(results, method, place, column="active"):
    change = changes(results, method, column).xs("all", level="subgroup")
    assert change[place].abs().max() > 100
    is_apart = [not (name.startswith(place) or place.startswith(name)) for name in PARTS]
    assert_allclose(change[np.array(PARTS)[is_apart].tolist()], 0, atol=1e-6)
    for whole, parts in WHOLES.items():
        assert_allclose(change[whole], sum(change[part] for part in parts), atol=1e-2)


@pytest.mark.parametrize(("seed", "place"), [(0, "north"), (1, "north.1"), (2, "south")])
def test_a_reform_in_one_region_by_every_overlay(seed, place):
    methods = ["constant_rates", "ensemble", "multistate_overlay", "cohort_participation"]
    rise = [{"value": 0.5}, {"region": place, "value": {2030: 2}}]
    results = run(
        *country(seed, [2020, 2030], range(2009, 2021)),
        moves([2020]),
        pension_age_rise=0.5,
        backtest_origins=0,
        scenarios={"local": {"method": methods, "pension_age_rise": rise}},
    )
    for method in methods:
        assert_only_moves(results, method, place)


def test_a_region_gains_what_it_would_by_itself():
    rise = [{"region": "north", "value": {2022: 0, 2030: 2}}]
    scenarios = {"local": {"method": "constant_rates", "pension_age_rise": rise}}
    sizes = {"north": 1, "south": 2, "national": 3}
    people = pd.concat(ageing.population(region=name, size=size) for name, size in sizes.items())
    together, alone = (
        changes(run(ageing.participation(), rows, scenarios=scenarios), "constant_rates")
        for rows in (people, people.query("region == 'north'"))
    )
    for region, times in (("north", 1), ("south", 0), ("national", 1)):
        assert_allclose(together[region], times * alone["north"], atol=1e-4)


def test_a_nation_gains_what_its_only_listed_region_does():
    shares, people = country(3, [2020, 2030])
    rise = [{"region": "south", "value": 2}]
    methods = {"constant_rates": run, "matrix": run_populations}
    for method, runner in methods.items():
        results = runner(
            shares,
            people.query("region in ('south', 'national')"),
            scenarios={"local": {"method": method, "pension_age_rise": rise}},
        )
        change = changes(results, method)
        assert change["south"].max() > 100
        assert_allclose(change["national"], change["south"], atol=1e-6)


@pytest.mark.parametrize("region", ["national", "north.2"])
def test_a_reform_for_a_subgroup_moves_the_whole_and_not_the_other_subgroup(region):
    rise = [{"subgroup": "area=urban", "region": region, "value": 2}]
    results = run(
        *country(4, [2020, 2030], subgroups=AREAS),
        scenarios={"local": {"method": "constant_rates", "pension_age_rise": rise}},
    )
    change = changes(results, "constant_rates").unstack("subgroup")
    assert change.loc[region, "area=urban"].max() > 100
    assert_allclose(change["area=rural"], 0, atol=1e-6)
    assert_allclose(change["all"], change["area=urban"], atol=1e-2)
    assert (change.loc["south", "all"].abs().max() > 100) == (region == "national")


@pytest.mark.parametrize("north", [0, 3])
@pytest.mark.parametrize("order", [1, -1])
def test_entries_for_a_region_and_for_a_subgroup_count_once(north, order):
    rise = [{"subgroup": "area=urban", "value": 3}, {"region": "north", "value": north}][::order]
    people = pd.concat(
        ageing.population(years=[2020, 2030], region=region, size=size * part).assign(subgroup=name)
        for region, size in (("north", 1), ("south", 2), ("national", 3))
        for name, part in zip([*AREAS, "all"], (1, 3, 4), strict=True)
    )
    scenarios = {"local": {"method": "constant_rates", "pension_age_rise": rise}}
    results = run(ageing.participation(), people, scenarios=scenarios)
    gains = changes(results, "constant_rates").groupby(["region", "subgroup"]).sum().unstack()
    # Every population has the same ages and rates, so its gain goes with its size.
    urban = 3 * (north > 0 or order == -1)
    expected = np.array([[north > 0, urban], [0, 6]]) * gains.loc["south", "area=urban"] / 6
    assert_allclose(gains.loc[["north", "south"], AREAS], expected, atol=1e-3)
    assert_allclose(gains["all"], gains[AREAS].sum(axis=1), atol=1e-3)
    assert_allclose(gains.loc["national"], gains.loc["north"] + gains.loc["south"], atol=1e-3)


def test_an_assumption_of_nothing_leaves_a_region_fitted_to_the_nations_target():
    rise = [{"region": "north", "value": 0}]
    results = run(
        *country(11, [2020, 2040]),
        targets=ageing.targets({(20, 65): 0.88}),
        scenarios={"local": {"method": "target_interpolation", "pension_age_rise": rise}},
    )
    assert_allclose(changes(results, "target_interpolation"), 0, atol=1e-6)
    assert results["warnings"] == ""


def test_a_regions_target_is_met_and_the_nations_is_said_to_be_missed():
    shares, people = country(5, [2020, 2040])
    stated = [
        ageing.targets({(55, 65): 0.7}, scenario=None),
        ageing.targets({(55, 65): 0.9}, region="south", scenario="local"),
    ]
    scenarios = {"local": {"method": "target_interpolation"}}
    results = run(shares, people, targets=pd.concat(stated), scenarios=scenarios)
    assert_only_moves(results, "target_interpolation", "south")
    where = "region == 'south' and year == 2040 and 55 <= age_start < 65"
    rows = rows_of(results, "target_interpolation", where, "local")
    assert rows["active"].sum() / rows["population"].sum() == pytest.approx(0.9)
    assert "The targets of national female, national male are missed" in results["warnings"]


def test_a_regions_reference_is_read():
    shares, people = country(6, [2020, 2040])
    stated = [
        ageing.participation().assign(scenario=None),
        ageing.participation(region="north", factor=0.5).assign(scenario="local"),
    ]
    results = run(
        shares,
        people,
        targets=pd.concat(stated).assign(flow="entry"),
        entry_converges_by=2025,
        scenarios={"local": {"method": "cohort_participation"}},
    )
    assert_only_moves(results, "cohort_participation", "north")


def test_a_population_for_one_region_leaves_the_others_theirs():
    shares, people = country(7, [2020, 2030, 2040])
    more = people.query("region == 'south' and year > 2020").eval("population = 1.1 * population")
    people = pd.concat([people.assign(scenario=None), more.assign(scenario="local")])
    results = run(shares, people, scenarios={"local": {"method": "constant_rates"}})
    for column in ("active", "population"):
        assert_only_moves(results, "constant_rates", "south", column)
    assert results["warnings"] == ""


def test_a_scenarios_population_begins_apart_for_each_series():
    shares, people = country(12, [2020, 2030, 2040])
    more = people.query("region == 'south' and sex == 'male' and year > 2020")
    same = people.query("region == 'north.1' and year == 2040")
    stated = pd.concat([more.eval("population = 1.1 * population"), same])
    people = pd.concat([people.assign(scenario=None), stated.assign(scenario="local")])
    results = run(shares, people, scenarios={"local": {"method": "constant_rates"}})
    assert_only_moves(results, "constant_rates", "south", "population")
    assert_allclose(changes(results, "constant_rates").xs("female", level="sex"), 0, atol=1e-6)


@pytest.mark.parametrize("regions", [PARTS, [*PARTS, *WHOLES]])
def test_a_scenarios_population_needs_no_base(regions):
    shares, people = country(14, [2020, 2030])
    stated = people[people["region"].isin(regions)].assign(scenario="local")
    results = run(shares, stated, scenarios={"local": {"method": "constant_rates"}})
    rows = rows_of(results, "constant_rates", "region == 'national' and year == 2030", "local")
    nation = people.query("region == 'national' and year == 2030 and age_start >= 15")
    assert rows["population"].sum() == pytest.approx(nation["population"].sum())


def test_regions_that_a_scenarios_population_leaves_out_are_named():
    shares, people = country(13, [2020, 2030])
    stated = people.query("region == 'north' and year > 2020").assign(scenario="local")
    people = pd.concat([people.assign(scenario=None), stated])
    results = run(shares, people, scenarios={"local": {"method": "constant_rates"}})
    assert "but not for north.1 female" in results["warnings"]


@pytest.mark.parametrize(
    ("seed", "place", "name"),
    [(8, "north.1", "fertility_factor"), (9, "south", "pension_age_rise"), (10, "north", None)],
)
def test_a_projected_population_too(seed, place, name):
    methods = ["cohort_component", "matrix"]
    fertility = pd.concat(
        cells([2020], [20, 40], [region]).assign(rate=rate, scenario=scenario)
        for region, rate, scenario in (
            ("national", 0.1, None),
            ("south", 0.07, None),
            (place, 0.2, "unused" if name else "local"),
        )
    )
    assumed = {name: [{"region": place, "value": 2}]} if name else {}
    results = run_populations(
        *country(seed, [2020]),
        fertility=fertility,
        migration=cells([2020], [20, 40]).assign(net_migrants=2000.0),
        horizon=2040,
        scenarios={"local": {"method": methods, **assumed}},
    )
    for method in methods:
        assert_only_moves(results, method, place)
