"""Which status set a table uses, and which of its statuses are active."""

from worklife.inputs import labels
from worklife.inputs.settings import Settings
from worklife.inputs.tables.table import InputTable
from worklife.messages import InputError, listing
from worklife.registry.table import Trait

STATUS_COLUMNS = ("status", "from_status", "to_status")
PARTS = {
    "active": {"employed", "unemployed", "formal", "informal"},
    "employed": {"formal", "informal"},
}


def is_active(status: str, settings: Settings) -> bool:
    if status in labels.KNOWN_STATUSES:
        return status != "inactive"
    return status in settings.active_statuses


def status_set_of(table: InputTable, settings: Settings) -> tuple[str, tuple[str, ...]] | None:
    """The name and the statuses of a table's set. A user's own set is named by its statuses."""
    if table.name == "participation":
        return "activity", labels.STATUS_SETS["activity"]
    columns = table.present(*STATUS_COLUMNS)
    used = {status for column in columns for status in table.rows[column].unique()} - {
        labels.WHOLE,
        labels.UNKNOWN,
        labels.DEAD,
    }
    if not used or Trait.HAS_NO_STATUS_SET in table.kind.traits:
        return None
    for whole, parts in PARTS.items():
        if whole in used and (within := sorted(used & parts)):
            table.refuse(
                (table.rows[columns] == whole).any(axis=1),
                None,
                f"'{whole}' includes {listing(within)}, so those people would count twice",
                f"Remove the rows of '{whole}', or those of its parts.",
            )
    if table.name == "deaths":
        return None
    for name, statuses in labels.STATUS_SETS.items():
        if used == set(statuses):
            return name, statuses

    unfamiliar = used - labels.KNOWN_STATUSES
    if unfamiliar and not settings.active_statuses:
        table.refuse(
            table.rows[columns].isin(unfamiliar).any(axis=1),
            None,
            f"Worklife cannot tell whether '{min(unfamiliar)}' is active",
            "Correct it, or list the active statuses under `active_statuses` in study.yml.",
        )
    active = sorted(status for status in used if is_active(status, settings))
    # Those still at work at the last age move to the first inactive status.
    inactive = sorted(
        used - set(active), key=lambda status: (status not in ("retired", "inactive"), status)
    )
    if not active or not inactive:
        raise InputError(
            table.file,
            f"the statuses {listing(sorted(used))} are all {'active' if active else 'inactive'}",
            "Give both kinds, and check `active_statuses` in study.yml.",
        )
    return "/".join([*active, *inactive]), (*active, *inactive)
