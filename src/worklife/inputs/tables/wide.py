"""Tables with sexes, years or ages across, made long."""

from dataclasses import dataclass

import pandas as pd

from worklife.inputs import labels
from worklife.inputs.tables.ages import is_age
from worklife.inputs.tables.headers import AGES, name_of, split_unit, standard_name
from worklife.inputs.tables.table import COUNTS, InputTable, key_names
from worklife.messages import InputError, Message, listing


@dataclass
class _Across:
    """A column of numbers that belongs to one sex, one year or both."""

    position: int
    header: str
    name: str
    unit: str
    sex: str
    year: str


def _across(position: int, header: str, only: str) -> _Across:
    words, unit = split_unit(header)
    years = list(filter(labels.is_year, words))
    year = "-".join(years)
    words = [word for word in words if word not in (*years, "sexos", "sexes")]
    # The m of `m(x)` is no sex.
    sex = next((word for word in words if (labels.is_sex(word) or labels.is_total(word))), "")
    sex = "" if "x" in words and len(sex) == 1 else sex
    name = name_of([word for word in words if word != sex])
    if name == "lx" and "Lx" in header:
        name = "Lx"
    name = name or (only if sex or year else "")
    return _Across(position, header, name, unit.name if unit else "", sex, year)


def make_long(table: InputTable, numeric: list[str], only: str) -> None:
    """`only` is what a column holds if its header is a bare sex or year; blank if unknown."""
    rows = table.rows
    headers = [str(header) for header in rows.columns]
    names = [standard_name(header) for header in headers]
    if only and not set(names) & {*AGES, "x"} and sum(map(is_age, headers)) > 1:
        _stack_ages(table, only)
        return
    candidates = [_across(position, header, only) for position, header in enumerate(headers)]
    if not set(names) & set(numeric) and (
        bare := [column for column in candidates if column.sex and not column.name]
    ):
        raise InputError(
            table.file,
            Message("tables.bare_header", figure=numeric[0], header=bare[0].header),
            column=bare[0].header,
        )
    candidates = [column for column in candidates if column.name.lower() in numeric]
    by_sex = "sex" not in names and any(labels.is_sex(column.sex) for column in candidates)
    by_year = "year" not in names and any(column.year for column in candidates)
    if not by_sex and not by_year:
        if only and not set(names) & set(numeric):
            _name_figure(table, dict(zip(headers, names, strict=True)), only)
        return
    wide = [
        column
        for column in candidates
        if (column.year if by_year else column.sex) and (by_sex or not _has_sex(column))
    ]
    wide_names = {column.name for column in wide}
    for column in candidates:
        if column in wide or names[column.position] not in numeric:
            continue
        if column.name in wide_names and not by_year:
            wide.append(column)  # `population` beside the sexes is their total
        elif column.name in COUNTS or column.name in wide_names:
            raise InputError(
                table.file, Message("tables.header_without_sex_or_year"), column=column.header
            )
    _stack(table, wide, by_sex, by_year)
    table.notes.append(
        Message(
            "tables.read_across",
            headers=listing(column.header for column in wide),
            figures=listing(column.name for column in wide),
            keys=key_names(["sex"] * by_sex + ["year"] * by_year),
        )
    )


def _stack_ages(table: InputTable, only: str) -> None:
    """A column of the total is kept, so that a missing or unreadable age group is noticed."""
    rows, headers = table.rows, [str(header) for header in table.rows.columns]
    ages = {}
    for place, header in enumerate(headers):
        if is_age(header) or labels.is_unstated(header):
            ages[place] = header
        elif labels.is_total(header) or standard_name(header) in ("pob_total", only):
            ages[place] = labels.TOTAL
    # Left out in silence, a misspelt first or last group would shorten the table.
    for place in {min(ages) - 1, max(ages) + 1} & set(range(len(headers))):
        if any(map(str.isdigit, headers[place])):
            raise InputError(table.file, Message("tables.header_not_an_age"), column=headers[place])
    shared = rows.iloc[:, [place for place in range(len(headers)) if place not in ages]]
    parts = (shared.assign(age=age, **{only: rows.iloc[:, at]}) for at, age in ages.items())
    said = ({"row": rows.index, "age": headers[at], only: headers[at]} for at in ages)
    table.rows = pd.concat(parts, ignore_index=True)
    table.origins = pd.concat(map(pd.DataFrame, said), ignore_index=True)
    table.notes.append(
        Message(
            "tables.read_across",
            headers=listing(headers[at] for at in ages),
            figures=only,
            keys=key_names(["age"]),
        )
    )


def _name_figure(table: InputTable, names: dict[str, str], only: str) -> None:
    """Offices often head their one column of figures `Total` or `Valor`."""
    plain = [
        header for header, name in names.items() if name in ("total", "valor", "value", "obs_value")
    ]
    if len(plain) == 1:
        unit = split_unit(plain[0])[1]
        table.rows = table.rows.rename(columns={plain[0]: f"{only} {unit.name}" if unit else only})
        table.notes.append(Message("tables.column_read_as", header=plain[0], figure=only))


def _has_sex(column: _Across) -> bool:
    return labels.is_sex(column.sex)


def _stack(table: InputTable, wide: list[_Across], by_sex: bool, by_year: bool) -> None:
    rows, positions = table.rows, {column.position for column in wide}
    shared = rows.iloc[:, [place for place in range(rows.shape[1]) if place not in positions]]
    groups: dict[tuple[str, str], dict[str, _Across]] = {}
    units: dict[str, str] = {}
    for column in wide:
        sex = column.sex if _has_sex(column) else labels.TOTAL
        group = groups.setdefault((sex, column.year if by_year else ""), {})
        if group.setdefault(column.name, column) is not column:
            raise InputError(table.file, Message("tables.column_twice"), column=column.header)
        if units.setdefault(column.name, column.unit) != column.unit:
            raise InputError(table.file, Message("tables.units_differ"), column=column.header)
    parts, origins = [], []
    for (sex, year), group in groups.items():
        columns = {"sex": sex} if by_sex else {}
        columns |= {"year": year} if by_year else {}
        said = dict.fromkeys(columns, next(iter(group.values())).header)
        for name, unit in units.items():
            cells = rows.iloc[:, group[name].position] if name in group else ""
            columns[f"{name} {unit}".strip()] = cells
        parts.append(pd.concat([shared, pd.DataFrame(columns, rows.index, dtype="str")], axis=1))
        said |= {name: column.header for name, column in group.items()}
        origins.append(pd.DataFrame({"row": rows.index, **said}))
    table.rows = pd.concat(parts, ignore_index=True)
    table.origins = pd.concat(origins, ignore_index=True)
