"""The usual downloads as they are: UN WPP, the Human Mortality Database and CONAPO."""

import re
from dataclasses import replace
from pathlib import Path

import pandas as pd

from worklife.inputs.labels import NATION
from worklife.inputs.settings import Settings
from worklife.inputs.tables import wpp
from worklife.inputs.tables.headers import sex_in_title, standard_name
from worklife.inputs.tables.sheets import Sheet, read_sheet
from worklife.inputs.tables.table import KEYS, InputTable
from worklife.inputs.text import plain_code
from worklife.messages import InputError, Message, term

_FILE_NAMES = {
    "life_table": r"wpp[0-9]{4}_life_table|(.*[._])?[mfb]ltper_[15]x(1|5|10)\b",
    "population": r"wpp[0-9]{4}_population|(0+_)?pob_(mit|ini)"
    r"|pobproy_quinq|1_grupo_quinq_|base_municipios_final_datos_",
    "deaths": r"wpp[0-9]{4}_deaths|0?1_defunciones_",
    "fertility": r"wpp[0-9]{4}_fertility_by_age",
}
_HMD_COLUMNS = ["Year", "Age", "mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex"]
_HMD_SEXES = {"m": "male", "f": "female"}


def downloaded_table(path: Path) -> str | None:
    """The table that a file is, if it still has the name under which it was published."""
    name = path.name.lower()
    return next((table for table, pattern in _FILE_NAMES.items() if re.match(pattern, name)), None)


def is_same_table(path: Path, first: Path) -> bool:
    """Only downloads come in several files."""
    return path != first and not (downloaded_table(path) and downloaded_table(first))


def read_download(name: str, path: Path, file: str, settings: Settings) -> Sheet:
    """A file's cells. A download is known by its columns, which get their standard names."""
    sheet = wpp.read_one_location(path, file, settings.wpp_location)
    sheet = sheet or read_sheet(path, file, settings.decimal_mark)
    headers = list(sheet.cells.columns)
    if len(set(headers)) < len(headers):
        return sheet
    if wpp.is_wpp(headers):
        sheet = wpp.standardise(name, sheet, file, settings.wpp_location)
    elif name == "life_table" and headers == _HMD_COLUMNS:
        sheet = _hmd(sheet, path, file)
    elif {"cve_geo", "entidad", "age"} <= (names := set(map(standard_name, headers))):
        sheet = sheet if "region" in names else _conapo(sheet)
    elif {"clave", "clave_ent", "nom_ent"} <= names and "region" not in names:
        sheet = _conapo_municipalities(sheet)
    if re.search(r"1january|pob_ini", path.name.lower()):
        sheet = _noted(sheet, Message("tables.population_of_january"))
    return sheet


def _noted(sheet: Sheet, note: Message) -> Sheet:
    return replace(sheet, notes=(*sheet.notes, note))


def _hmd(sheet: Sheet, path: Path, file: str) -> Sheet:
    if "(cohort" in sheet.title:
        raise InputError(file, Message("tables.hmd_cohort_table"))
    cells = sheet.cells[["Year", "Age", "lx", "Lx"]].copy()
    named = re.search(r"([mfb])ltper", path.name.lower())
    sex, stated = named and _HMD_SEXES.get(named[1]), sex_in_title(sheet.title)
    if named and "Life tables" in sheet.title and sex != stated:
        raise InputError(file, Message("tables.hmd_sexes_differ"))
    if sex and not stated:
        cells["sex"] = sex
        sheet = _noted(sheet, Message("tables.sex_from_file_name", sex=term(sex)))
    elif not stated:
        sheet = _noted(sheet, Message("tables.hmd_both_sexes"))
    # Rounded to whole persons, the oldest ages have survivors who live no years.
    is_spent = (cells[["lx", "Lx"]] == "0").any(axis=1).groupby(cells["Year"]).cummax()
    is_last = ~is_spent & is_spent.groupby(cells["Year"]).shift(-1, fill_value=False)
    cells.loc[is_last, "Lx"] = sheet.cells["Tx"]
    if spent := int(is_spent.sum()):
        sheet = _noted(sheet, Message("tables.hmd_rows_joined", rows=spent))
    sheet = _noted(sheet, Message("tables.read_as_hmd"))
    return replace(sheet, cells=cells[~is_spent], rows_skipped=spent)


def _conapo(sheet: Sheet) -> Sheet:
    headers = {standard_name(header): header for header in sheet.cells.columns}
    codes = sheet.cells[headers["cve_geo"]]
    nation = [code for code in codes.unique() if plain_code(code) == "0"]
    cells = sheet.cells.drop(columns=headers["cve_geo"])
    note = Message("tables.read_as_conapo")
    cells = cells.assign(region=codes.replace(nation, NATION))
    states = _places(cells["region"], cells[headers["entidad"]], NATION)
    return _noted(replace(sheet, cells=cells.drop(columns=headers["entidad"]), places=states), note)


def _conapo_municipalities(sheet: Sheet) -> Sheet:
    columns = {standard_name(header): cells for header, cells in sheet.cells.items()}
    codes, states, state_names = map(columns.pop, ("clave", "clave_ent", "nom_ent"))
    names = columns.pop("nom_mun" if "nom_mun" in columns else "mun", codes)
    places = _places(states, state_names, NATION) + _places(codes, names, states)
    cells = pd.concat([codes.rename("region"), *columns.values()], axis=1)
    note = Message("tables.read_as_conapo_municipalities")
    return _noted(replace(sheet, cells=cells, places=places), note)


def _places(
    codes: pd.Series, names: pd.Series, parents: pd.Series | str
) -> tuple[tuple[str, str, str], ...]:
    rows = pd.DataFrame({"code": codes, "name": names, "parent": parents}).drop_duplicates("code")
    return tuple(rows[~rows["code"].isin(["", NATION])].itertuples(index=False, name=None))


def join(parts: list[InputTable]) -> InputTable:
    """One table from files that hold different sexes or years."""
    first, origins = parts[0], []
    for part in parts:
        if set(part.rows.columns) != set(first.rows.columns):
            raise InputError(part.file, Message("tables.parts_differ", first=first.file))
        index = part.rows.index
        origin = pd.DataFrame({"row": index}) if part.origins is None else part.origins.loc[index]
        origins.append(origin.assign(file=part.file))
    files = pd.concat(origins, ignore_index=True)
    rows = pd.concat([part.rows for part in parts], ignore_index=True)
    table = InputTable(first.name, first.file, rows, origins=files)
    earliest = files["file"].groupby(table.by_schedule().ngroup()).transform("first")
    keys = table.present(*KEYS)
    repeated = Message("tables.parts_overlap", keys=keys) if keys else Message("tables.parts_equal")
    table.refuse(files["file"] != earliest, None, repeated)
    return table
