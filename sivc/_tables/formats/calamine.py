"""Old Excel workbooks (.xls) and OpenDocument spreadsheets (.ods)."""

import zipfile
from typing import IO, Any
from xml.parsers import expat

from sivc._messages import InputError
from sivc._tables.formats.errors import damage_reported, optional_library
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

XLS = "an old (.xls) or password-protected Excel file"
ODS = "an OpenDocument spreadsheet (.ods)"


def read_other_workbook(
    source: str, stream: IO[bytes], kind: str, sheet_name: str | None, hints: Hints, ledger: Ledger
) -> Sheet:
    """Read the named sheet of a workbook of this `kind`, or its only sheet with data."""
    calamine = optional_library("python_calamine", source, kind)
    with damage_reported(source, "spreadsheet (.ods)" if kind == ODS else "old (.xls) workbook"):
        # An .xls sheet has at most 65,536 rows of 256 columns, which is within the limits.
        surveyed = _Survey(source, stream).marks if kind == ODS else {}
        stream.seek(0)
        try:
            book = calamine.CalamineWorkbook.from_filelike(stream)
        except calamine.PasswordError:
            raise InputError(f"{source} is password-protected. Save a copy without one.") from None
        shown = calamine.SheetVisibleEnum.Visible
        visible = {about.name for about in book.sheets_metadata if about.visible == shown}

        def has_data(title: str) -> bool:
            rows = book.get_sheet_by_name(title).to_python(nrows=200)
            return title in visible and holds_table(rows)

        sheet = book.get_sheet_by_name(choose_sheet(source, book.sheet_names, sheet_name, has_data))
        marks = surveyed.get(sheet.name) or Marks(_merges(sheet))
        rows = (
            Row(line, [spelling(value, hints.decimal or ".") for value in values])
            for line, values in enumerate(sheet.to_python(skip_empty_area=False), start=1)
        )
        return workbook_sheet(source, rows, marks, hints, ledger)


def _merges(sheet: Any) -> list[Merge]:
    ranges = sheet.merged_cell_ranges or []
    return [Merge(*(place + 1 for place in (*first, *last))) for first, last in ranges]


class _Survey:
    """Counts the cells of an .ods file, where one tag can stand for many, and finds its marks."""

    def __init__(self, source: str, stream: IO[bytes]) -> None:
        self.source = source
        self.marks: dict[str, Marks] = {}
        self.current = Marks()
        self.top = self.bottom = self.column = self.width = 0
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        with zipfile.ZipFile(stream) as archive:
            check_unpacked(source, archive)
            with archive.open("content.xml") as xml:
                parser.ParseFile(xml)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        def number(name: str) -> int:
            return max(int(attributes.get(f"table:number-{name}", 1)), 1)

        if tag == "table:table":
            self.current = self.marks[attributes.get("table:name", "")] = Marks()
            self.bottom = self.width = 0
        elif tag == "table:table-row":
            self.top, self.column = self.bottom + 1, 0
            self.bottom += number("rows-repeated")
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            left = self.column + 1
            self.column += number("columns-repeated")
            down, across = number("rows-spanned") - 1, number("columns-spanned") - 1
            if down or across:
                self.current.merges.append(Merge(self.top, left, self.top + down, left + across))
            if "office:value-type" in attributes:
                self.width = max(self.width, self.column)
                check_size(self.source, self.bottom - 1, self.width)
            elif "table:formula" in attributes:
                self.current.unsaved.append((self.top, left))
