"""Which status set a table uses, and which of its statuses are active."""

from worklife.inputs import labels
from worklife.inputs.settings import Settings
from worklife.inputs.tables.table import InputTable
from worklife.messages import InputError, Message, listing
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
                Message("statuses.whole_beside_parts", whole=whole, parts=listing(within)),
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
            Message("statuses.not_known_if_active", status=min(unfamiliar)),
        )
    active = sorted(status for status in used if is_active(status, settings))
    # Those still at work at the last age move to the first inactive status.
    inactive = sorted(
        used - set(active), key=lambda status: (status not in ("retired", "inactive"), status)
    )
    if not active or not inactive:
        raise InputError(
            table.file,
            Message(
                "statuses.all_of_one_kind", statuses=listing(sorted(used)), are_active=bool(active)
            ),
        )
    return "/".join([*active, *inactive]), (*active, *inactive)
