"""What a column's header or a table's title says: a name, a unit, a sex, a year."""

import re
from dataclasses import dataclass

from worklife.inputs import labels
from worklife.inputs.text import fold, plain_code
from worklife.messages import Message

AGES = ("age", "age_start", "age_end")
_SPELLINGS = {
    "age": "edad edades ages age_group age_groups agegroup grupo_edad grupos_edad grupo_edades "
    "grupo_etario grupo_quinquenal grupo_quinquenal_edad grupos_quinquenales_edad edad_simple "
    "edad_quinquenal edad_quin rango_edad tramo_edad edad_anos edad_en_anos age_years edad_x "
    "age_x",
    "age_start": "edad_inicial edad_inicio edad_desde",
    "age_end": "edad_final edad_fin edad_hasta",
    "sex": "sexo gender genero",
    "year": "ano anio time_period",
    "region": "from_region origin origen",
    "to_region": "destination destino",
    "subgroup": "subgrupo",
    "status": "condicion condicion_actividad estatus",
    "from_status": "estado_inicial estado_origen condicion_inicial",
    "to_status": "estado_final estado_destino condicion_final",
    "link_months": "meses",
    "count": "casos conteo",
    "sample_size": "muestra tamano_muestra unweighted sin_ponderar",
    "population": "poblacion pob pop habitantes poblacion_total total_population",
    "deaths": "defunciones muertes",
    "rate": "tasa tasas tasa_actividad tasa_participacion participation_rate activity_rate "
    "tasa_fecundidad fertility_rate",
    "active": "activos activas pea poblacion_activa poblacion_economicamente_activa labour_force "
    "labor_force",
    "inactive": "inactivos inactivas pnea poblacion_inactiva",
    "mx": "nmx m_x tasa_mortalidad death_rate",
    "qx": "nqx q_x probabilidad_morir probabilidad_muerte",
    "lx": "l_x sobrevivientes supervivientes survivors",
    "person_years": "nlx anos_persona",
    "ratio": "razon",
    "probability": "probabilidad",
    "exit_probability": "probabilidad_salida",
    "entry_probability": "probabilidad_entrada",
    "immigrants": "inmigrantes",
    "emigrants": "emigrantes",
    "net_migrants": "net_migration migracion_neta saldo_migratorio",
    "net_rate": "net_migration_rate tasa_migracion_neta",
    "type": "tipo",
    "flow": "flujo",
    "scenario": "escenario",
    "name": "nombre",
}
OTHER_HEADERS = {
    spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()
}
# These have their meaning only where no other column has it.
WEAK_HEADERS = dict.fromkeys(("entidad", "entidad_federativa", "provincia"), "region") | {
    "x": "age",
    "periodo": "year",
}
_KEY_NAMES = {
    *AGES,
    "x",
    "region",
    "subgroup",
    "year",
    "sex",
    "published",
    "table_name",
    "column_name",
}


@dataclass(frozen=True)
class Unit:
    name: str
    power: int
    """Of ten, by which a printed number is multiplied."""
    pattern: str

    @property
    def in_words(self) -> Message:
        return Message("tables.unit", unit=self.name)


# `por mil` must be tried before `mil`, and `por 100 000` before `por 100`.
UNITS = (
    Unit("per 100000", -5, r"\b(por|per)( cada)? (100[ .,]?000|cien mil|100 mil)\b"),
    Unit("per thousand", -3, r"\u2030|\b(por|per)( cada)? (mil|thousand|1[ .,]?000)\b"),
    Unit(
        "percent",
        -2,
        r"(?<![0-9])(?<![0-9] )%|\b(porcentajes?|percent(ages?)?|pct)\b"
        r"|\b(por|per)( cada)? (cien(to)?|cent|hundred|100)\b",
    ),
    Unit("thousands", 3, r"\b(miles|thousands)\b( (de|of) (personas|habitantes|persons|people))?"),
    Unit("millions", 6, r"\b(millones|millions)\b( (de|of) (personas|habitantes|persons|people))?"),
)


def split_unit(text: str) -> tuple[list[str], Unit | None]:
    """The plain words of a header or title, apart from the unit that it states."""
    plain = fold(plain_code(text)).replace("_", " ")
    for unit in UNITS:
        rest, mentions = re.subn(rf"(\b(en|in) )?({unit.pattern})", " ", plain)
        if mentions:
            return re.findall(r"[^\W_]+", rest), unit
    return re.findall(r"[^\W_]+", plain), None


def units_in(text: str) -> list[Unit]:
    """A title may state one for counts and another for rates."""
    plain = fold(text).replace("_", " ")
    return [unit for unit in UNITS if re.search(unit.pattern, plain)]


def name_of(words: list[str]) -> str:
    name = "_".join(word for word in words if word not in ("de", "del", "of"))
    return OTHER_HEADERS.get(name, name)


def standard_name(header: str) -> str:
    return name_of(split_unit(header)[0])


def likeness(row: list[str]) -> int:
    """How much a row looks like a header. Ages count double: `Sexo;Hombres` may be a title."""
    names = {standard_name(cell) for cell in row[:200] if 0 < len(cell) < 100} & _KEY_NAMES
    return len(names) + len(names & set(AGES)) if sum(map(bool, row)) > 1 else 0


def is_across(cell: str) -> bool:
    """Whether a cell is what a wide table has above a column: a year, a sex or a total."""
    is_time = labels.is_year(plain_code(cell)) or labels.period(cell) is not None
    return is_time or labels.is_sex(cell) or labels.is_total(cell)


def sex_in_title(title: str) -> str | None:
    words = [word for word in split_unit(title)[0] if len(word) > 1]
    sexes = {labels.sex_among((), word) for word in words if labels.is_sex(word)}
    return sexes.pop() if len(sexes) == 1 and not {"ambos", "both"} & set(words) else None
