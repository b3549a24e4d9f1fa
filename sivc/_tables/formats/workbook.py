"""What the readers of workbooks share: choosing a sheet, spelling cells, merges and formulas."""

import datetime
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from sivc._messages import InputError, listing, quoted
from sivc._tables.layout import build_sheet
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints, Row, Sheet

MAX_UNPACKED = 1_000_000_000


class Merge(NamedTuple):
    """A block of merged cells. Rows and columns count from 1, and the ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Marks:
    """The cells of a sheet that look filled in a spreadsheet, and are empty in the file."""

    merges: list[Merge] = field(default_factory=list)
    unsaved: list[tuple[int, int]] = field(default_factory=list)  # formulas, by row and column


def check_unpacked(source: str, archive: zipfile.ZipFile) -> None:
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
        raise InputError(
            f"{source} unpacks to over {MAX_UNPACKED:,} bytes, the limit for a workbook. "
            "Save it as CSV or Parquet."
        )


def choose_sheet(
    source: str, titles: Sequence[str], name: str | None, has_data: Callable[[str], bool]
) -> str:
    """The named sheet, or the only one with data."""
    if name is not None:
        if name not in titles:
            raise InputError(f"{source}: there is no such sheet. Choose from {listing(titles)}.")
        return name
    filled = [title for title in titles if has_data(title)]
    if len(filled) > 1:
        raise InputError(
            f"{source} has several sheets with data: {listing(filled)}. "
            f"Name each one that you need, as in {quoted(f'{source}:{filled[0]}', 200)}."
        )
    return (filled or titles)[0]


def holds_table(rows: Iterable[Sequence[object]]) -> bool:
    """Whether at least two rows have at least two values."""
    return sum(sum(value not in (None, "") for value in row) > 1 for row in rows) > 1


def spelling(value: object, mark: str) -> str:
    """A cell as text that reads back as the same value, under the decimal `mark`."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float) and not value.is_integer():
        # A fourth decimal keeps a true 1.234 from being taken for a text with a thousands point.
        return re.sub(r"(\.\d{3})$", r"\g<1>0", repr(value)).replace(".", mark)
    if isinstance(value, int | float):
        return str(int(value))
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return str(value)


def workbook_sheet(
    source: str, rows: Iterator[Row], marks: Marks, hints: Hints, ledger: Ledger
) -> Sheet:
    """Make a sheet of a workbook's rows, and say what its merges and formulas did to it."""
    sheet = build_sheet(source, _filled_down(rows, marks.merges), hints, ledger, spreadsheet=True)
    first, last = sheet.lines[0], sheet.lines[-1]
    inside = [merge for merge in marks.merges if first <= merge.top <= last]
    if down := [_span(merge) for merge in inside if merge.bottom > merge.top]:
        ledger.warn(
            f"{source} has merged cells, and each of their rows was given their value: "
            f"{listing(down, show=str)}."
        )
    if across := [_span(merge) for merge in inside if merge.right > merge.left]:
        ledger.warn(
            f"{source} has cells merged across columns, of which all but the first count as gaps: "
            f"{listing(across, show=str)}. Unmerge them, and fill in each one."
        )
    if unsaved := [(row, column) for row, column in marks.unsaved if row <= last]:
        columns = sorted({column for _, column in unsaved if column <= len(sheet.names)})
        names = [sheet.names[at - 1] or get_column_letter(at) for at in columns]
        message = (
            f"{source} has formulas with no saved value, in {listing(names) or 'some cells'}. Open "
            "it in a spreadsheet program and save it again, which works them out."
        )
        if {name.casefold() for name in hints.columns} & {name.casefold() for name in names}:
            raise InputError(message)
        ledger.warn(f"{message} Until then they count as gaps.")
    return sheet


def _filled_down(rows: Iterator[Row], merges: Sequence[Merge]) -> Iterator[Row]:
    """Cells merged down a column mean one value for all their rows."""
    starting: dict[int, list[Merge]] = {}
    for merge in merges:
        starting.setdefault(merge.top, []).append(merge)
    running: list[tuple[Merge, str]] = []
    for line, cells in rows:
        running = [(merge, value) for merge, value in running if merge.bottom >= line]
        # A row that holds nothing else is the lower part of a tall title or a tall row.
        for merge, value in running if any(cells) else ():
            cells.extend([""] * (merge.left - len(cells)))
            cells[merge.left - 1] = value
        own = starting.get(line, [])
        running += [(merge, cells[merge.left - 1]) for merge in own if merge.left <= len(cells)]
        yield Row(line, cells)


def _span(merge: Merge) -> str:
    left, right = get_column_letter(merge.left), get_column_letter(merge.right)
    return f"{left}{merge.top}:{right}{merge.bottom}"
