"""How far each treatment of attrition moves the years of working life."""

import numpy as np

from worklife.messages import Message
from worklife.methods.core.context import KEYS, ResultParts, StudyContext
from worklife.methods.core.schedules import positions_in
from worklife.methods.life_tables.multistate import MultistateInputs, years_of
from worklife.methods.life_tables.working_life import VARIANT
from worklife.methods.rates.estimator import MEASURES, RateEstimator
from worklife.registry.method import Method

# A change of more years than this, that the study did not choose, is a warning.
LARGE_CHANGE = 1.0


def effects(
    study: StudyContext,
    tables: list[tuple[Method, MultistateInputs]],
    estimates: dict[str, RateEstimator],
) -> ResultParts:
    """The user is told of the first method's tables of the first status set."""
    quiet, is_told, sets = study.quiet(), False, list(study.status_sets)
    for method, inputs in sorted(tables, key=lambda table: sets.index(table[1].statuses.name)):
        chosen, keys = estimates[inputs.statuses.name], inputs.schedules.keys
        rows = positions_in(chosen.cells.keys[[*KEYS, "link_months"]], keys)
        is_main = (study.depth(keys) == 0) & (keys["link_months"] == study.settings.link_months[0])
        years = {}
        for name in MEASURES:
            is_chosen = name == chosen.attrition
            estimate = chosen if is_chosen else RateEstimator(quiet, chosen.cells, name)
            rates = estimate.rates[rows]
            ahead = years_of(quiet, method, inputs, np.nan_to_num(rates), inputs.first)[:, 0, -1]
            years[name] = ahead @ inputs.statuses.is_active + 0 * rates.sum(axis=(1, 2, 3))
            change = years[name] - years["none"]
            yield (
                "attrition",
                keys.assign(method=method.name)[VARIANT].assign(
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
                message = Message(
                    "attrition.effect",
                    treatment=name,
                    is_chosen=is_chosen,
                    age=chosen.cells.grid.first,
                    mean=sizes[is_main].mean(),
                    largest=change[sizes.argmax()],
                    who=study.describe(keys.iloc[[sizes.argmax()]]),
                )
                variants = keys.loc[is_main, ["source", "link_months"]]
                study.tell_of(variants, "warning" if is_large else "note", message)
        is_told = True
