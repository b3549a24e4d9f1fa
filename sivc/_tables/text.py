"""Delimited text: CSV, TSV and their kin."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import IO

from sivc._messages import InputError
from sivc._tables.encoding import legacy_encoding, marked_encoding
from sivc._tables.layout import build_sheet
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import MAX_BYTES, SHRINK, Hints, Row, Sheet, check_size

MAX_LINE = 20_000_000
# In order of preference: a file with tabs or semicolons may well have decimal commas too.
_SEPARATORS = "\t;,|"


def read_text(
    source: str, stream: IO[bytes], share_read: Callable[[], float], hints: Hints, ledger: Ledger
) -> Sheet:
    """Read a text table; ``share_read`` tells how far into the file the stream has come."""

    def read_as(encoding: str) -> Sheet:
        stream.seek(0)
        text = io.TextIOWrapper(stream, encoding=encoding, newline=None)
        try:
            separator, lines = _find_separator(_lines(source, text))
            rows = _rows(source, lines, separator, share_read)
            # Semicolons come from places where 1.234 may be over a thousand.
            mark = None if separator == ";" else "plain"
            return build_sheet(source, rows, hints, ledger, default_mark=mark)
        finally:
            text.detach()

    encoding = marked_encoding(stream.read(4096))
    if encoding is None:
        try:
            return read_as("utf-8")
        except UnicodeError:
            stream.seek(0)
            encoding = _known(hints.encoding) if hints.encoding else legacy_encoding(source, stream)
        if not hints.encoding:
            ledger.warn(
                f"{source} is not UTF-8 and was read as {encoding}. "
                "If its names look wrong, give --encoding."
            )
    try:
        return read_as(encoding)
    except UnicodeError:
        raise InputError(
            f"{source} is not valid {encoding} text. "
            "Save it again as UTF-8, or name its encoding with --encoding."
        ) from None


def _known(encoding: str) -> str:
    try:
        "".encode(encoding)
        return codecs.lookup(encoding).name
    except (LookupError, UnicodeError):
        raise InputError(f"--encoding {encoding} is not known. Try cp1252 or gbk.") from None


def _lines(source: str, text: IO[str]) -> Iterator[str]:
    size = 0
    while line := text.readline(MAX_LINE):
        size += len(line)
        if len(line) == MAX_LINE or size > MAX_BYTES:
            raise InputError(
                f"{source} is beyond the limits of {MAX_LINE:,} characters a line and "
                f"{MAX_BYTES:,} a file. {SHRINK}"
            )
        yield line


def _find_separator(lines: Iterator[str]) -> tuple[str, Iterator[str]]:
    """The separator that splits most of the first lines alike, and all the lines again."""
    head: list[str] = []
    size = 0
    for line in lines:
        head.append(line)
        size += len(line)
        if len(head) >= 300 or (size > 1_000_000 and len(head) >= 10):
            break
    if head and (declared := re.fullmatch(r'"?sep=([^"\n])"?[,;]*\n?', head[0])):
        return declared[1], chain(["\n"], head[1:], lines)
    agreement = {separator: _agreement(head, separator) for separator in _SEPARATORS}
    best = max(agreement, key=agreement.__getitem__)
    filled = sum(bool(line.strip()) for line in head)
    if agreement[best] < filled / 4 and _agreement(head, " ") >= filled - 1 > 0:
        best = " "
    return best, chain(head, lines)


def _agreement(lines: list[str], separator: str) -> int:
    """How many records share the commonest number of fields, if that is two or more."""
    widths: Counter[int] = Counter()
    try:
        for cells in csv.reader(lines, delimiter=separator, skipinitialspace=True):
            if len(cells) > 1:
                widths[len(cells)] += 1
    except csv.Error:
        pass  # A field too long for this to be the separator, or an error that _rows will name.
    return max(widths.values(), default=0)


def _rows(
    source: str, lines: Iterable[str], separator: str, share_read: Callable[[], float]
) -> Iterator[Row]:
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    start, cells_read, next_check = 1, 0, 1_000_000
    open_quote = "has a quotation mark that is never closed. Close it or remove it."
    try:
        for count, cells in enumerate(reader, start=1):
            if reader.line_num > start and _swallows_rows(cells, separator):
                raise InputError(f"{source}, line {start}, {open_quote}")
            yield Row(start, cells)
            start = reader.line_num + 1
            cells_read += len(cells) + 1
            if cells_read > next_check:
                next_check += 1_000_000
                # The projection is rough, so it refuses early only what is well beyond the limit.
                check_size(source, max(count, 0.8 * count / share_read()), cells_read / count - 1)
    except csv.Error:
        raise InputError(
            f"{source}, line {start}, has a cell of over {csv.field_size_limit():,} characters, "
            f"or {open_quote}"
        ) from None


def _swallows_rows(cells: list[str], separator: str) -> bool:
    """Whether a cell that spans lines holds what look like whole rows of the table."""
    later_lines = (line for cell in cells for line in cell.split("\n")[1:])
    return any(line.count(separator) >= max(len(cells) - 1, 1) for line in later_lines)
