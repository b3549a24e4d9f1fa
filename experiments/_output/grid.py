"""A finished table, with all its text chosen, to be set as plain text, Markdown, LaTeX or HTML."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

from .._config.tables import ARTICLE_WIDTH


class Cell(NamedTuple):
    value: str = ""
    mcse: str = ""
    bold: bool = False
    note: str = ""  # such as a published value or an interval; LaTeX leaves it out
    differs: bool = False  # from the published value

    @property
    def small_print(self) -> str:
        return " ".join(filter(None, (self.mcse and f"({self.mcse})", self.note)))


class GridRow(NamedTuple):
    stubs: tuple[str, ...]
    cells: list[Cell]


@dataclass(frozen=True)
class TableGrid:
    """`heads` has each column's group (which may be empty) and its own heading."""

    heads: list[tuple[str, str]]
    rows: list[GridRow]
    caption: str = ""
    label: str = ""
    stub_heads: tuple[str, ...] = ("",)
    width: float = ARTICLE_WIDTH  # the centimetres that it may take

    @property
    def groups(self) -> list[tuple[str, list[int]]]:
        """Each group's heading, with the numbers of its columns."""
        runs = groupby(range(len(self.heads)), key=lambda at: self.heads[at][0])
        return [(group, list(columns)) for group, columns in runs]

    @property
    def sections(self) -> list[tuple[str, list[GridRow]]]:
        """The rows that share all stubs but the last, under those stubs as a title."""
        runs = groupby(self.rows, key=lambda row: row.stubs[:-1])
        return [(": ".join(filter(None, stubs)), list(rows)) for stubs, rows in runs]

    def shown_stubs(self) -> list[tuple[str, ...]]:
        """Each row's stubs, without the leading ones that repeat the row above."""
        shown = []
        for above, row in zip([None, *self.rows], self.rows, strict=False):
            same = 0
            while above and same < len(row.stubs) - 1 and above.stubs[same] == row.stubs[same]:
                same += 1
            shown.append(("",) * same + row.stubs[same:])
        return shown


def grid_of(
    cells: Mapping[tuple[Any, Any], Cell],
    stubs: Mapping[Any, tuple[str, ...]],
    heads: Mapping[Any, tuple[str, str]],
) -> TableGrid:
    """Cells by row and column, in the order of `stubs` and `heads`. Unused ones are left out."""
    used_rows, used_columns = {row for row, _ in cells}, {column for _, column in cells}
    columns = [column for column in heads if column in used_columns]
    rows = [
        GridRow(texts, [cells.get((row, column), Cell()) for column in columns])
        for row, texts in stubs.items()
        if row in used_rows
    ]
    return TableGrid([heads[column] for column in columns], rows)
