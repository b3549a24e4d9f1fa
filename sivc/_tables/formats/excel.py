"""Excel workbooks (.xlsx)."""

import re
import zipfile
from collections.abc import Iterator
from typing import IO, Any
from xml.etree import ElementTree

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple

from sivc._tables.formats.errors import damage_reported
from sivc._tables.formats.workbook import (
    Marks,
    Merge,
    check_unpacked,
    choose_sheet,
    holds_table,
    spelling,
    workbook_sheet,
)
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints, Row, Sheet, check_size

_MERGE = re.compile(rb'mergeCell ref="([A-Z]+\d+):([A-Z]+\d+)"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")
# A cell with a formula and no value. A saved result of empty text has the type "str".
_UNSAVED = re.compile(
    rb'c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><(?:\w+:)?f(?: [^>]*/>|[^<]*</(?:\w+:)?f>)'
    rb"(?:<(?:\w+:)?v ?/>|<(?:\w+:)?v></(?:\w+:)?v>)?</(?:\w+:)?c>"
)


def read_excel(
    source: str, stream: IO[bytes], sheet_name: str | None, hints: Hints, ledger: Ledger
) -> Sheet:
    """Read the named sheet of a workbook, or its only sheet with data."""
    with damage_reported(source, "workbook"), zipfile.ZipFile(stream) as archive:
        check_unpacked(source, archive)
        book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
        sheets = {sheet.title: sheet for sheet in book.worksheets}
        for sheet in sheets.values():
            sheet.reset_dimensions()  # Some programs state a wrong size, which would cut the table.
        title = choose_sheet(source, [*sheets], sheet_name, lambda at: _holds_table(sheets[at]))
        marks = _survey(source, archive, title, _width(sheets[title]))
        return workbook_sheet(source, _rows(sheets[title], hints.decimal), marks, hints, ledger)


def _holds_table(sheet: Any) -> bool:
    return sheet.sheet_state == "visible" and holds_table(
        sheet.iter_rows(max_row=200, values_only=True)
    )


def _width(sheet: Any) -> int:
    rows = sheet.iter_rows(max_row=10, values_only=True)
    return max((sum(value is not None for value in row) for row in rows), default=0)


def _rows(sheet: Any, mark: str | None) -> Iterator[Row]:
    for line, cells in enumerate(sheet.iter_rows(), start=1):
        yield Row(line, [_spelling(cell, mark or ".") for cell in cells])


def _spelling(cell: Any, mark: str) -> str:
    text = spelling(cell.value, mark)
    if isinstance(cell.value, int | float) and text.isdigit():
        # An id typed as 007 is stored as 7 with the format 000.
        shown = cell.number_format or ""
        return text.zfill(len(shown) if set(shown) == {"0"} else 0)
    return text


def _survey(source: str, archive: zipfile.ZipFile, title: str, width: int) -> Marks:
    """Count a sheet's rows and find its marks, which openpyxl's streaming reader omits."""
    marks, rest, rows = Marks(), b"", 0
    with archive.open(_sheet_path(archive, title)) as xml:
        while block := rest + (more := xml.read(1 << 22)):
            # The text is searched in whole rows, so that nothing sought is cut in two.
            end = block.rfind(b"row>") + 4 if more and b"row>" in block else len(block)
            text, rest = block[:end], block[end:]
            rows += text.count(b"v></c></row>") + text.count(b"is></c></row>")
            check_size(source, rows - 1, width)
            for first, last in _MERGE.findall(text):
                marks.merges.append(Merge(*_place(first), *_place(last)))
            if _FORMULA.search(text):
                marks.unsaved += map(_place, _UNSAVED.findall(text))
    return marks


def _place(reference: bytes) -> tuple[int, int]:
    return coordinate_to_tuple(reference.decode())


def _sheet_path(archive: zipfile.ZipFile, title: str) -> str:
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    sheet = next(sheet for sheet in sheets if sheet.get("name") == title)
    link = next(value for key, value in sheet.items() if key.endswith("}id"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = next(entry.get("Target", "") for entry in links if entry.get("Id") == link)
    return target[1:] if target.startswith("/") else f"xl/{target}"
