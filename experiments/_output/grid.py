"""A finished table, with all its text chosen, for LaTeX or Markdown to set."""

from dataclasses import dataclass
from typing import NamedTuple

from .._config.tables import ARTICLE_WIDTH


class Cell(NamedTuple):
    value: str = ""
    mcse: str = ""
    bold: bool = False


class GridRow(NamedTuple):
    stubs: tuple[str, ...]
    cells: list[Cell]


@dataclass(frozen=True)
class TableGrid:
    """`heads` has each column's group (which may be empty) and its own heading."""

    caption: str
    label: str
    stub_heads: tuple[str, ...]
    heads: list[tuple[str, str]]
    rows: list[GridRow]
    width: float = ARTICLE_WIDTH  # the centimetres that it may take

    def shown_stubs(self) -> list[tuple[str, ...]]:
        """Each row's stubs, without the leading ones that repeat the row above."""
        shown = []
        for above, row in zip([None, *self.rows], self.rows, strict=False):
            same = 0
            while above and same < len(row.stubs) - 1 and above.stubs[same] == row.stubs[same]:
                same += 1
            shown.append(("",) * same + row.stubs[same:])
        return shown
