"""Excel workbooks (.xlsx)."""

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import IO, Any

import openpyxl

from sivc._messages import InputError, listing, quoted
from sivc._tables.layout import build_sheet
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints, Row, Sheet

MAX_UNPACKED = 1_000_000_000


def read_excel(
    source: str, stream: IO[bytes], sheet_name: str | None, hints: Hints, ledger: Ledger
) -> Sheet:
    """Read the named sheet of a workbook, or its only sheet with data."""
    try:
        with warnings.catch_warnings():
            # openpyxl warns about styles and extensions, which hold no data.
            warnings.simplefilter("ignore")
            _check_archive(source, stream)
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
            rows = _rows(_choose(source, book, sheet_name), hints.decimal or ".")
            return build_sheet(source, rows, hints, ledger, spreadsheet=True)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever its XML and zip readers raise.
        raise InputError(
            f"{source} is a damaged workbook ({quoted(error)}). Save it again, or save it as CSV."
        ) from error


def _check_archive(source: str, stream: IO[bytes]) -> None:
    with zipfile.ZipFile(stream) as archive:
        members = archive.infolist()
    if not any(member.filename.startswith("xl/") for member in members):
        raise InputError(
            f"{source} is a zip archive but no Excel workbook. Unpack it, or save it as .xlsx."
        )
    if sum(member.file_size for member in members) > MAX_UNPACKED:
        raise InputError(
            f"{source} unpacks to over {MAX_UNPACKED:,} bytes, the limit for a workbook. "
            "Save it as CSV or Parquet."
        )


def _choose(source: str, book: Any, name: str | None) -> Any:
    sheets = {sheet.title: sheet for sheet in book.worksheets}
    for sheet in sheets.values():
        sheet.reset_dimensions()  # Some programs state a wrong size, which would cut the table.
    if name is not None:
        if name not in sheets:
            raise InputError(f"{source}: there is no such sheet. Choose from {listing(sheets)}.")
        return sheets[name]
    filled = [
        title
        for title, sheet in sheets.items()
        if sheet.sheet_state == "visible" and _holds_table(sheet)
    ]
    if len(filled) > 1:
        raise InputError(
            f"{source} has several sheets with data: {listing(filled)}. "
            f"Name each one that you need, as in {quoted(f'{source}:{filled[0]}', 200)}."
        )
    return sheets[filled[0]] if filled else book.worksheets[0]


def _holds_table(sheet: Any) -> bool:
    rows = sheet.iter_rows(max_row=200, values_only=True)
    return sum(sum(value is not None for value in row) > 1 for row in rows) > 1


def _rows(sheet: Any, mark: str) -> Iterator[Row]:
    for line, cells in enumerate(sheet.iter_rows(), start=1):
        yield Row(line, [_spelling(cell, mark) for cell in cells])


def _spelling(cell: Any, mark: str) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float) and not value.is_integer():
        # A fourth decimal keeps a true 1.234 from being taken for a text with a thousands point.
        return re.sub(r"(\.\d{3})$", r"\g<1>0", repr(value)).replace(".", mark)
    if isinstance(value, int | float):
        # An id typed as 007 is stored as 7 with the format 000.
        shown = cell.number_format or ""
        return str(int(value)).zfill(len(shown) if set(shown) == {"0"} else 0)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return str(value)
