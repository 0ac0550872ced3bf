"""Mortality must start no later than working life."""

from worklife.inputs.labels import UNKNOWN, WHOLE
from worklife.inputs.statuses import is_active
from worklife.inputs.study import Study
from worklife.inputs.tables.move_rules import MOVE_TABLES
from worklife.messages import InputError, Message
from worklife.registry.table import Trait
from worklife.registry.tables import tables_that


def require_mortality_from(file: str, given: float, wanted: float) -> None:
    if given > wanted:
        raise InputError(
            file,
            Message("tables.mortality_starts_late", wanted=wanted, last=given - 1, given=given),
        )


def check_first_ages(study: Study, has_persons: bool) -> None:
    """What shows before schedules are matched: no life table at all starts early enough."""
    tables = study.tables
    sources = [tables[name] for name in tables_that(Trait.GIVES_MORTALITY) if name in tables]
    is_known = has_persons and "age_groups" not in study.faulty_settings
    wanted = [study.settings.age_groups[0]] if is_known else []
    for name, table in tables.items():
        rows = table.rows
        if name in MOVE_TABLES:
            wanted += list(rows["age_start"].unique())
        elif name == "participation":  # children who do not work need no mortality
            wanted += list(rows["age_start"][rows["rate"] > 0].unique())
        elif name == "population" and "status_set" in rows:
            statuses = set(rows["status"].unique()) - {WHOLE, UNKNOWN}
            active = [status for status in statuses if is_active(status, study.settings)]
            is_working = rows["status"].isin(active) & (rows["population"] > 0)
            wanted += list(rows["age_start"][is_working].dropna().unique())
    if sources and wanted:
        given = min(table.rows["age_start"].min() for table in sources)
        require_mortality_from(sources[0].file, given, min(wanted))
