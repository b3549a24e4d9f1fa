"""Finding the table in a file: its header, and the titles, units and totals around it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import chain

import numpy as np

from sivc._messages import InputError, counted, quoted
from sivc._tables.cells import NumberReader, clean, decimal_mark, typed_mark
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints, Row, Sheet, check_size

# A row's text is kept as one string, a tenth of the memory of a list of strings.
_JOINT = "\x1f"
_TOTAL = re.compile(r"(grand )?(totals?|sum|summe|gesamt|mean|average|median):?", re.IGNORECASE)
_COMMENT = ("#", "!")


def build_sheet(
    source: str,
    rows: Iterator[Row],
    hints: Hints,
    ledger: Ledger,
    *,
    default_mark: str | None = None,
    spreadsheet: bool = False,
) -> Sheet:
    """Make a sheet of a file's rows. A spreadsheet's rows may be short, and it has true numbers."""
    rows = (row for row in rows if any(cell.strip() for cell in row.cells))
    head = _head(rows)
    if not head:
        raise InputError(f"{source} is empty. Export it again.")
    cells = [cell for row in head for cell in row.cells[:1000]]
    mark = hints.decimal or (
        typed_mark(cells) if spreadsheet else decimal_mark(cells) or default_mark
    )
    reader = NumberReader(mark, hints.missing)

    typed = _header_below_types(head)
    header, first = (typed, typed + 1) if typed else _find_header(head, reader, hints)
    names = _names(source, head[header], head[first:], reader, spreadsheet)
    below: list[int] = []
    body = _without_footer(chain(head[first:], rows), len(names), reader, below)
    sheet = _read_body(source, names, body, reader, spreadsheet)
    above = [row.line for at, row in enumerate(head[:first]) if at != header]
    ledger.drop("line", above, "a title or an extra header row", source)
    ledger.drop("line", below, "a note or a total below the table", source)
    return replace(sheet, clinical=bool(typed))


def plain_sheet(source: str, names: list[str], rows: Iterator[Row], hints: Hints) -> Sheet:
    """Make a sheet where the format says which row is the header."""
    reader = NumberReader(hints.decimal or "plain", hints.missing)
    return _read_body(source, [clean(name) for name in names], rows, reader, spreadsheet=False)


def _head(rows: Iterator[Row]) -> list[Row]:
    head: list[Row] = []
    cells = 0
    for row in rows:
        head.append(row)
        cells += len(row.cells)
        if len(head) >= 300 or (cells > 300_000 and len(head) >= 12):
            break
    return head


def _filled(row: Row) -> set[int]:
    return {at for at, cell in enumerate(row.cells) if cell.strip()}


def _header_below_types(head: list[Row]) -> int | None:
    """The header of a clinical file of cBioPortal's, which states each column's type above it."""
    for at, row in enumerate(head[:5]):
        types = [cell.strip("# ").upper() in ("STRING", "NUMBER", "BOOLEAN") for cell in row.cells]
        if sum(types) >= 2 and any(cell.startswith("#") for cell in row.cells):
            below = enumerate(head[at:], start=at)
            return next(
                (k for k, own in below if not any(c.startswith("#") for c in own.cells)), None
            )
    return None


def _find_header(head: list[Row], reader: NumberReader, hints: Hints) -> tuple[int, int]:
    """The positions of the header and of the first row of data."""
    wanted = {name.casefold() for name in (*hints.columns, *hints.ids)}
    body = head[len(head) // 2 :]
    used = set().union(*map(_filled, body))
    numeric = _numeric_columns(body, reader)

    def hits(at: int) -> int:
        return len(wanted.intersection(clean(cell).casefold() for cell in head[at].cells))

    def is_full(row: Row) -> bool:
        filled = _filled(row)
        # R and pandas leave the corner above the row names empty, or leave it out.
        corner = min(used) not in filled or len(row.cells) == max(used) > 1
        return len(filled) + corner >= 0.7 * len(used)

    def is_heading(row: Row) -> bool:
        numbers, text = reader.read_row(row.cells)
        if any(numbers[at] == numbers[at] for at in numeric if at < len(numbers)):
            return False
        words = len(numeric.intersection(text))
        return words >= 2 or (words == 1 and not row.cells[0].strip())

    def merit(at: int) -> tuple[int, bool, int]:
        return (
            hits(at),
            not _numbers_its_cells(head[at]),
            len({*map(str.strip, head[at].cells), ""}),
        )

    top = max(range(min(len(head), 100)), key=hits)
    if hits(top) < 2:
        full = [at for at, row in enumerate(head) if is_full(row)] or [0]
        # A header may itself begin with #, so comments give way only to another row of names.
        top = next((at for at in full if not head[at].cells[0].startswith(_COMMENT)), full[0])
        top = top if is_heading(head[top]) or hits(top) else full[0]
    first = top + 1
    while first < len(head) and is_heading(head[first]):
        first += 1
    return max(range(top, first), key=merit), first


def _numbers_its_cells(row: Row) -> bool:
    """Whether a row reads 0, 1, 2, … or V1, V2, …, as above a table that has been transposed."""
    found = [re.fullmatch(r"[VX]?(\d{1,9})", cell.strip()) for cell in row.cells[1:]]
    numbers = [int(match[1]) for match in found if match]
    return len(numbers) == len(found) > 2 and max(numbers) <= 10 * len(numbers)


def _numeric_columns(rows: list[Row], reader: NumberReader) -> set[int]:
    balance = np.zeros(max(len(row.cells) for row in rows))
    for row in rows:
        numbers, text = reader.read_row(row.cells)
        balance[: len(numbers)] += np.isfinite(numbers)
        balance[text] -= 1
    return set(np.flatnonzero(balance > 0).tolist())


def _names(
    source: str, header: Row, body: list[Row], reader: NumberReader, spreadsheet: bool
) -> list[str]:
    names = [clean(cell) for cell in header.cells]
    numbers = np.array(reader.read_row(header.cells)[0])
    numbers = numbers[np.isfinite(numbers)]
    if len(numbers) > len(names) / 2 and np.any(numbers % 1) and np.any(np.diff(numbers) < 0):
        raise InputError(
            f"{source} has no header: line {header.line} holds numbers. Add a row of names."
        )
    width = max((max(_filled(row)) + 1 for row in body), default=0)
    if spreadsheet:
        names += [""] * (width - len(names))
    elif width == len(names) + 1 and all(len(row.cells) == width for row in body):
        return ["", *names]  # R writes no name above its row names.
    while len(names) > max(width, 1) and not names[-1]:
        names.pop()
    return names


def _read_body(
    source: str, names: list[str], rows: Iterator[Row], reader: NumberReader, spreadsheet: bool
) -> Sheet:
    width = len(names)
    values, marks, texts, lines = [], [], [], []
    for row in rows:
        cells = row.cells
        if len(cells) != width:
            if any(map(str.strip, cells[width:])) or (len(cells) < width and not spreadsheet):
                raise InputError(
                    f"{source}, line {row.line} (starting {quoted(cells[0], 25)}), has "
                    f"{counted(len(cells), 'cell')} where the header has {width:,}. Look there for "
                    "a missing or stray separator, and put text that holds one in quotes."
                )
            cells = cells[:width] + [""] * (width - len(cells))
        numbers, text = reader.read_row(cells)
        values.append(np.array(numbers))
        marks.append(np.array(text, dtype=np.int32))
        joined = _JOINT.join(cells)
        if joined.count(_JOINT) >= width:
            joined = _JOINT.join(cell.replace(_JOINT, "") for cell in cells)
        texts.append(joined)
        lines.append(row.line)
        check_size(source, len(lines), width)
    if not lines:
        raise InputError(f"{source} has a header but no rows of data. Export it again.")

    matrix = np.empty((len(lines), width))
    is_text = np.zeros(matrix.shape, dtype=bool)
    while values:
        at = len(values) - 1
        matrix[at], is_text[at, marks.pop()] = values.pop(), True
    for code in reader.codes:
        matrix[matrix == code] = np.nan

    # Splitting a wide table's rows anew for each of its columns would take hours.
    step = width // 200 + 1

    @lru_cache(maxsize=1)
    def block(start: int) -> list[list[str]]:
        return [text.split(_JOINT, start + step)[start : start + step] for text in texts]

    def column(at: int) -> list[str]:
        return [clean(cells[at % step]) for cells in block(at - at % step)]

    def row_text(at: int) -> list[str]:
        return [clean(cell) for cell in texts[at].split(_JOINT)]

    return Sheet(source, names, matrix, is_text, column, row_text, lines)


def _without_footer(
    rows: Iterator[Row], width: int, reader: NumberReader, below: list[int]
) -> Iterator[Row]:
    """The rows up to the last one that holds data; the lines after it go into ``below``."""
    held: list[Row] = []
    for row in rows:
        if len(held) < 100 and _may_be_footer(row, width, reader):
            held.append(row)
        else:
            yield from held
            held = []
            yield row
    below.extend(row.line for row in held)


def _may_be_footer(row: Row, width: int, reader: NumberReader) -> bool:
    first = next(cell for cell in row.cells if cell.strip())
    if _TOTAL.fullmatch(first.strip()):
        return True
    alone = not any(cell.strip() for cell in row.cells[1:])
    return alone and (width > 2 or len(row.cells) < width) and reader.read(first) is None
