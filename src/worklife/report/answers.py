"""The sentences that say what was found. They open a page, and the terminal prints them."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from worklife.messages import Language, Message, language
from worklife.report.rows import Row, by_study, query

WHOLE_AREA = 1
MOST_REGIONS = 4
"""In the opening, where the whole area has no result."""
# The default rows of the widest regions: everyone's, or else those of each subgroup.
_WIDEST = f"""
    select * from (
        select results.*, place, region_level, name as region_name
        from ({{}}) as results inner join numbered_regions using (study_id, region)
        where is_main
        qualify dense_rank() over (partition by study_id order by place)
            <= if(min(place) over (partition by study_id) = {WHOLE_AREA}, 1, {MOST_REGIONS})
    )
    qualify subgroup = 'all' or not bool_or(subgroup = 'all') over (partition by study_id, place)
    order by place, subgroup, year nulls first
"""


@dataclass
class Card:
    label: str
    figure: str
    sentence: str


@dataclass
class Answer:
    title: str
    cards: list[Card]
    basis: list[str]
    """What must be quoted with the figures: their method, and what it counted."""
    notes: list[str]
    """What else helps to read them."""
    is_of_everyone: bool = True
    """Otherwise it is of a region or a subgroup."""


def answers_by_study(connection: Any, studies: list[Row]) -> dict[str, list[Answer]]:
    answers = defaultdict(list)
    for dataset, write in (("active_years", _working_life), ("totals", _labour_force)):
        rows_of = by_study(connection, _WIDEST.format(query(dataset)))
        for study in studies:
            words = language(study["language"])
            for _, of_population in groupby(rows_of[study["study_id"]], _population):
                rows = list(of_population)
                answer, narrower = write(rows, words), _narrower_than_all(rows[0], words)
                answer.title = ", ".join([answer.title, *narrower])
                answer.is_of_everyone = not narrower
                answers[study["study_id"]].append(answer)
    return answers


def _population(row: Row) -> tuple[int, str]:
    return row["place"], row["subgroup"]


def _narrower_than_all(row: Row, words: Language) -> list[str]:
    names = [row["region_name"]] if row["region_level"] else []
    subgroup = words.label("subgroup_label", row["subgroup"]).replace("=", ": ", 1)
    return names if subgroup == "all" else [*names, subgroup]


def _method(name: str, words: Language) -> str:
    return words.group("explanation").get(name) or words("answer.method", method=name)


def _working_life(rows: list[Row], words: Language) -> Answer:
    """The latest year of each sex."""
    cards, basis, notes = [], [], []
    for sex, row in sorted({row["sex"]: row for row in rows}.items()):
        kind = "gross" if row["mortality"] is None else "net"
        person = f"answer.{sex}" if row["age"] else f"answer.newborn_{sex}"
        interval = None
        if row["years_lower"] is not None:
            interval = Message(
                "answer.interval_95", lower=row["years_lower"], upper=row["years_upper"]
            )
        sentence = words(
            f"answer.{kind}",
            person=Message(person, age=row["age"]),
            years=row["years"],
            interval=interval,
            ahead=row["years_ahead"],
            end=row["age"] + row["years_ahead"],
        )
        label = ", ".join(
            str(part) for part in (words.label("sex_label", sex), row["year"]) if part
        )
        cards.append(Card(label, words(f"answer.{kind}_figure", years=row["years"]), sentence))
        basis += _basis_of_years(row, words)
        notes += _notes_on_years(row, words)
    notes.append(words("answer.period"))
    return Answer(
        words("answer.working_life"), cards, list(dict.fromkeys(basis)), list(dict.fromkeys(notes))
    )


def _basis_of_years(row: Row, words: Language) -> list[str]:
    basis = [_method(row["method"], words)]
    if row["link_months"]:
        basis.append(words("answer.link_months", months=row["link_months"]))
    if row["end_of_work"]:
        basis.append(words("answer.end_of_work", age=row["end_of_work"]))
    return basis


def _notes_on_years(row: Row, words: Language) -> list[str]:
    notes = []
    if row["life_table_year"]:
        notes.append(words("answer.mortality_year", year=row["life_table_year"]))
    if row["shares_mortality"]:
        notes.append(words("note.shares_mortality"))
    if row["is_borrowed"]:
        notes.append(words("answer.borrowed"))
    if row["years_lower"] is not None:
        notes.append(words("answer.sampling_only"))
    if row["has_bounds_by_status"]:
        notes.append(words("answer.bounds_by_status"))
    return notes


def _labour_force(rows: list[Row], words: Language) -> Answer:
    """The base year and the horizon, of both sexes if there are both."""
    sexes = {row["sex"] for row in rows} - {"both"}
    sex = "both" if len(sexes) == 2 else sexes.pop()
    rows = [row for row in rows if row["sex"] == sex]
    first = next((row for row in rows if row["year"] == row["base_year"]), rows[0])
    last, cards = rows[-1], []
    for row in [first] if first is last else [first, last]:
        parts = [_start(row)] if row is first else _horizon(row, first)
        if row["rate"] is not None:
            parts.append(Message("answer.share", rate=100 * row["rate"], ages=_ages(row)))
        label = f"{words.label('sex_label', sex)}, {row['year']}"
        cards.append(
            Card(label, words.say(_persons(row["active"])), " ".join(map(words.say, parts)))
        )
    caveat = words("answer.no_interval") if last["active_lower"] is None else words("note.fan")
    return Answer(words("answer.labour_force"), cards, [_method(last["method"], words)], [caveat])


def _start(row: Row) -> Message:
    active = row["active"]
    return Message(
        "answer.start", year=row["year"], active=_persons(active), is_in_millions=active >= 1e6
    )


def _horizon(row: Row, start: Row) -> list[Message]:
    active, interval = row["active"], None
    if row["active_lower"] is not None:
        lower, upper = _persons(row["active_lower"]), _persons(row["active_upper"])
        interval = Message("answer.interval_80", lower=lower, upper=upper)
    parts = [
        Message(
            "answer.horizon",
            year=row["year"],
            active=_persons(active),
            is_in_millions=active >= 1e6,
            interval=interval,
        )
    ]
    if start["active"]:
        change = 100 * (active / start["active"] - 1)
        parts.append(Message("answer.change", change=change, year=start["year"]))
    return parts


def _persons(count: float) -> Message:
    if count < 1e6:
        return Message("answer.persons", count=count)
    return Message("answer.millions", count=count / 1e6)


def _ages(row: Row) -> Message:
    if row["last_age"] is not None:
        return Message("word.aged_between", start=row["first_age"], end=row["last_age"])
    if row["first_age"]:
        return Message("word.aged_from", start=row["first_age"])
    return Message("word.all_ages")
