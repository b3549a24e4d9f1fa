"""Tables as Markdown."""

import re
from collections.abc import Sequence

from .grid import Cell, TableGrid


def grid_as_markdown(grid: TableGrid) -> str:
    heads = [*grid.stub_heads, *(", ".join(filter(None, head)) for head in grid.heads)]
    rows = [list(map(escaped, heads))]
    for row, stubs in zip(grid.rows, grid.shown_stubs(), strict=True):
        rows.append([*map(escaped, stubs), *map(cell_text, row.cells)])
    return f"{markdown_table(rows)}\n\nTable: {escaped(grid.caption)}\n"


def cell_text(cell: Cell) -> str:
    value = f"**{cell.value}**" if cell.bold else cell.value or "-"
    return f"{value} {cell.small_print}".rstrip()


def escaped(text: str) -> str:
    # An underscore inside a word is not emphasis.
    return re.sub(r"[\\`*\[\]<>|$&~]|(?<!\w)_|_(?!\w)", r"\\\g<0>", " ".join(text.split()))


def markdown_table(rows: list[list[str]]) -> str:
    head, *body = padded(rows)
    rule = ["-" * max(len(cell), 3) for cell in head]
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *body))


def padded(rows: Sequence[list[str]]) -> list[list[str]]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [[cell.ljust(width) for cell, width in zip(row, widths, strict=True)] for row in rows]
