"""How far each treatment of attrition moves the years of working life."""

from dataclasses import replace

import numpy as np

from worklife.methods.core.context import KEYS, ResultParts, StudyContext
from worklife.methods.core.schedules import positions_in
from worklife.methods.life_tables.multistate import MultistateInputs, years_of
from worklife.methods.rates.estimator import MEASURES, RateEstimator

COLUMNS = [
    *(*KEYS, "method", "source", "mortality", "link_months", "status_set"),
    *("attrition", "is_chosen", "age", "years_active", "change", "share_unraked"),
]
# A change of more years than this, that the study did not choose, is a warning.
LARGE_CHANGE = 1.0


def effects(
    study: StudyContext, all_inputs: list[MultistateInputs], estimates: dict[str, RateEstimator]
) -> ResultParts:
    quiet, is_told = replace(study, notes=[]), False
    for inputs in sorted(
        all_inputs, key=lambda inputs: list(study.status_sets).index(inputs.statuses.name)
    ):
        chosen, keys = estimates[inputs.statuses.name], inputs.with_mortality.schedules.keys
        rows = positions_in(chosen.cells.keys[[*KEYS, "link_months"]], keys)
        is_main = (study.depth(keys) == 0) & (keys["link_months"] == study.settings.link_months[0])
        years = {}
        for name in MEASURES:
            is_chosen = name == chosen.attrition
            estimate = chosen if is_chosen else RateEstimator(quiet, chosen.cells, name)
            rates = estimate.rates[rows]
            ahead = years_of(quiet, inputs, np.nan_to_num(rates), inputs.first)[:, 0, -1]
            years[name] = ahead @ inputs.statuses.is_active + 0 * rates.sum(axis=(1, 2, 3))
            change = years[name] - years["none"]
            yield (
                "attrition",
                keys.assign(
                    method="multistate",
                    attrition=name,
                    is_chosen=is_chosen,
                    age=chosen.cells.grid.first,
                    years_active=years[name],
                    change=change,
                    share_unraked=estimate.is_unraked[rows].mean(axis=-1),
                ),
            )
            sizes = np.where(is_main, np.abs(np.nan_to_num(change)), 0.0)
            if sizes.any() and not is_told:
                is_large = sizes[is_main].mean() > LARGE_CHANGE and chosen.attrition == "none"
                study.tell(
                    "warning" if is_large else "note",
                    "attrition",
                    f"`attrition: {name}` "
                    f"{'moves' if is_chosen else 'would move'} the years active "
                    f"at {chosen.cells.grid.first:g} by "
                    f"{sizes[is_main].mean():.2f} on average, and "
                    f"at most by {change[sizes.argmax()]:+.2f} "
                    f"({study.describe(keys.iloc[[sizes.argmax()]])}). See attrition_effects.",
                )
        is_told = True
