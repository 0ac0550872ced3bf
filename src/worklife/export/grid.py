"""Long rows arranged as a printed table: blocks of rows under one header."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from worklife.export.naming import Naming
from worklife.export.sheets import Sheet

Label = str | int


class Figure(NamedTuple):
    value: float
    number_format: str
    is_borrowed: bool


class Line(NamedTuple):
    stub: list[Label]
    indent: int
    figures: dict[int, Figure]
    """By column."""


@dataclass(frozen=True)
class Grid:
    stub_header: list[str]
    header: list[list[Label]]
    """For each column, its label in each row of the header."""
    blocks: list[tuple[str, list[Line]]]

    @property
    def figures(self) -> list[Figure]:
        return [
            figure for _, lines in self.blocks for line in lines for figure in line.figures.values()
        ]


def arrange(sheet: Sheet, rows: list[dict[str, Any]], naming: Naming) -> Grid:
    """Rows and columns without a figure are not made."""
    blocks: dict[tuple, dict[tuple, dict[tuple, Figure]]] = {}
    for row in rows:
        for measure, number_format in sheet.measures.items():
            if row[measure] is None:
                continue
            block, line, column = (
                tuple(measure if key == "measure" else row[key] for key in keys)
                for keys in (sheet.blocks, sheet.rows, sheet.columns)
            )
            figures = blocks.setdefault(block, {}).setdefault(line, {})
            if column in figures:
                raise ValueError(f"Two figures for one cell of {sheet.name}: {block, line, column}")
            figures[column] = Figure(row[measure], number_format, bool(row.get("is_borrowed")))

    def in_order(keys: tuple[str, ...], present: Any) -> list[tuple]:
        measures = list(sheet.measures)
        return sorted(
            present,
            key=lambda values: [
                measures.index(value) if key == "measure" else naming.rank(key, value)
                for key, value in zip(keys, values, strict=True)
            ],
        )

    def labels(keys: tuple[str, ...], values: tuple) -> list[Label]:
        return [naming.label(key, value) for key, value in zip(keys, values, strict=True)]

    all_lines = [line for lines in blocks.values() for line in lines.items()]
    columns = in_order(sheet.columns, {column for _, figures in all_lines for column in figures})
    places = {column: place for place, column in enumerate(columns)}
    stubs = {line: labels(sheet.rows, line) for line, _ in all_lines}
    shown = [at for at in range(len(sheet.rows)) if any(stub[at] != "" for stub in stubs.values())]
    return Grid(
        [naming.heading(sheet.rows[at]) for at in shown],
        [labels(sheet.columns, column) for column in columns],
        [
            (
                " · ".join(str(part) for part in labels(sheet.blocks, block) if part != ""),
                [
                    Line(
                        [stubs[line][at] for at in shown],
                        naming.levels[line[0]] if sheet.rows[0] == "region" else 0,
                        {places[column]: figure for column, figure in blocks[block][line].items()},
                    )
                    for line in in_order(sheet.rows, blocks[block])
                ],
            )
            for block in in_order(sheet.blocks, blocks)
        ],
    )
