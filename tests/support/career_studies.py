"""Studies of given moves whose spread, value and diagnostics are known by hand."""

COMMON = {"life_table": "age,mx\n0+,0.02\n", "participation": "age,rate\n20-39,0.5\n40-59,0.5\n"}


def rates(*moves, ages=("20-39", "40-59")):
    rows = (f"{age},{move}\n" for age in ages for move in moves)
    return "age,sex,from_status,to_status,rate\n" + "".join(rows)


def counts(movers_in_a_year):
    """Of 10,000 in each status, a tenth move in a quarter."""
    rows = (
        f"{age},{months},{start},{end},{movers if start != end else 10_000 - movers}\n"
        for age in ("20-39", "40-59")
        for months, movers in ((3, 1000), (12, movers_in_a_year))
        for start in ("active", "inactive")
        for end in ("active", "inactive")
    )
    return "age,link_months,from_status,to_status,count\n" + "".join(rows)


ONE_WAY = rates("male,active,inactive,0.08", "female,active,inactive,0.18")
STUDIES = {
    "one_way": {
        **COMMON,
        "settings": "pension_age: 47\ncompare: [{region: [north, national]}]",
        "transition_rates": ONE_WAY,
    },
    "earners": {
        **COMMON,
        "settings": "present_value: {discount_rate: 0.02, growth_rate: 0.02}",
        "transition_rates": rates("male,employed,unemployed,0.08", "male,unemployed,inactive,0.05"),
        "earnings": "age,earnings\n15-29,100\n30+,300\n",
    },
    "late_earnings": {
        **COMMON,
        "transition_rates": ONE_WAY,
        "earnings": "age,status,earnings\n25-64,active,100\n",
    },
    "endless": {
        **COMMON,
        "settings": "present_value: {discount_rate: 0, growth_rate: 0.05}",
        "transition_rates": rates(
            "male,active,inactive,0.1", "male,inactive,active,0.1", ages=("20-39", "40+")
        ),
    },
    "returners": {**COMMON, "transition_counts": counts(1200)},
    "markov": {**COMMON, "transition_counts": counts(2952)},
}
