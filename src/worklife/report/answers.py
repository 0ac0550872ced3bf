"""The sentences that open a page. They are plain HTML, so an e-mail's preview shows them too."""

from dataclasses import dataclass, field
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from worklife.report.language import Language

Row = dict[str, Any]
WHOLE_AREA = 1
MOST_REGIONS = 4
"""In the opening, where the whole area has no result."""


@dataclass
class Card:
    label: str
    figure: str
    sentence: str


@dataclass
class Answer:
    title: str
    cards: list[Card]
    notes: list[str] = field(default_factory=list)


def answers(
    results: dict[str, pa.Table], regions: list[Row], subgroups: dict[str, str], t: Language
) -> list[Answer]:
    found = []
    for name, write in (("active_years", _working_life), ("totals", _labour_force)):
        for rows in _widest(results[name]) if name in results else []:
            answer = write(rows, t)
            narrower = _narrower_than_all(rows[0], regions, subgroups)
            answer.title = ", ".join([answer.title, *narrower])
            found.append(answer)
    return found


def missing_tables(results: dict[str, pa.Table]) -> list[str]:
    """The tables whose absence holds back an answer."""
    has_net_years = "active_years" in results and any(
        results["active_years"]["mortality"].to_pylist()
    )
    wanted = {
        "life_table": not has_net_years and bool({"participation", "transitions"} & set(results)),
        "population": "totals" not in results and "participation" in results,
    }
    return [table for table, is_wanted in wanted.items() if is_wanted]


def _widest(rows: pa.Table) -> list[list[Row]]:
    """The default rows of the widest regions: everyone's, or else those of each subgroup."""
    rows, found = rows.filter(rows["is_main"]), []
    places = sorted(rows["place"].unique().to_pylist())
    for place in places[: 1 if places[:1] == [WHOLE_AREA] else MOST_REGIONS]:
        of_place = rows.filter(pc.equal(rows["place"], place)).to_pylist()
        subgroups = {row["subgroup"] for row in of_place}
        shown = ["all"] if "all" in subgroups else sorted(subgroups)
        found += [[row for row in of_place if row["subgroup"] == subgroup] for subgroup in shown]
    return found


def _narrower_than_all(row: Row, regions: list[Row], subgroups: dict[str, str]) -> list[str]:
    region = next(region for region in regions if region["place"] == row["place"])
    names = [region["name"]] if region["region_level"] else []
    subgroup = subgroups.get(row["subgroup"], row["subgroup"].replace("=", ": ", 1))
    return names if subgroup == "all" else [*names, subgroup]


def _working_life(rows: list[Row], t: Language) -> Answer:
    latest = {row["sex"]: row for row in sorted(rows, key=lambda row: row["year"] or 0)}
    cards, notes = [], []
    for sex, row in sorted(latest.items()):
        kind = "gross" if row["method"] == "gross_years" else "net"
        years, interval = t.number(row["years"], 1), ""
        if row["years_lower"] is not None:
            bounds = {end: t.number(row[f"years_{end}"], 1) for end in ("lower", "upper")}
            interval = t("answer.interval_95", **bounds)
        sentence = t(
            f"answer.{kind}",
            person=t(f"answer.{sex}" if row["age"] else f"answer.newborn_{sex}", age=row["age"]),
            years=years,
            interval=interval,
            ahead=t.number(row["years_ahead"], 1),
            end=t.number(row["age"] + row["years_ahead"]),
        )
        label = ", ".join(str(part) for part in (t.label("sex", sex), row["year"]) if part)
        cards.append(Card(label, t(f"answer.{kind}_figure", years=years), sentence))
        notes += _basis(row, t)
    return Answer(t("answer.working_life"), cards, list(dict.fromkeys(notes)))


def _basis(row: Row, t: Language) -> list[str]:
    notes = [t.label("explanation", row["method"])]
    if row["link_months"]:
        months = t("word.month" if row["link_months"] == 1 else "word.months", n=row["link_months"])
        notes.append(t("answer.link_months", months=months))
    if row["end_of_work"]:
        notes.append(t("answer.end_of_work", age=row["end_of_work"]))
    if row["life_table_year"]:
        notes.append(t("answer.mortality_year", year=row["life_table_year"]))
    if row["shares_mortality"]:
        notes.append(t("note.shares_mortality"))
    if row["is_borrowed"]:
        notes.append(t("answer.borrowed"))
    if row["years_lower"] is not None:
        notes.append(t("answer.sampling_only"))
    if row["has_bounds_by_status"]:
        notes.append(t("answer.bounds_by_status"))
    return [*notes, t("answer.period")]


def _ages(row: Row, t: Language) -> str:
    if row["last_age"] is not None:
        return t("word.aged_between", start=row["first_age"], end=row["last_age"])
    return t("word.aged_from", start=row["first_age"]) if row["first_age"] else t("word.all_ages")


def _labour_force(rows: list[Row], t: Language) -> Answer:
    sexes = {row["sex"] for row in rows} - {"both"}
    sex = "both" if len(sexes) == 2 else sexes.pop()
    rows = sorted((row for row in rows if row["sex"] == sex), key=lambda row: row["year"])
    first = next((row for row in rows if row["year"] == row["base_year"]), rows[0])
    last, cards = rows[-1], []
    for row in [first] if first is last else [first, last]:
        values = {
            "year": row["year"],
            "active": t.persons(row["active"]),
            "of": t("number.of") if row["active"] >= 1e6 else "",
            "interval": "",
        }
        if row is not first and row["active_lower"] is not None:
            bounds = {end: t.persons(row[f"active_{end}"]) for end in ("lower", "upper")}
            values["interval"] = t("answer.interval_80", **bounds)
        parts = [t("answer.start" if row is first else "answer.horizon", **values)]
        if row is not first and first["active"]:
            change = t.percent(row["active"] / first["active"] - 1, sign="+")
            parts.append(t("answer.change", change=change, year=first["year"]))
        if row["rate"] is not None:
            parts.append(t("answer.share", rate=t.percent(row["rate"]), ages=_ages(row, t)))
        label = f"{t.label('sex', sex)}, {row['year']}"
        cards.append(Card(label, values["active"], " ".join(parts)))
    caveat = "answer.no_interval" if last["active_lower"] is None else "note.fan"
    notes = [t.label("explanation", last["method"]), t(caveat)]
    return Answer(t("answer.labour_force"), cards, notes)
