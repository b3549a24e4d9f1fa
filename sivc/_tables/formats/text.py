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
from sivc._tables.formats.encoding import legacy_encoding, marked_encoding
from sivc._tables.formats.geo import is_series_matrix, read_series_matrix
from sivc._tables.formats.omics import read_gct, read_vcf
from sivc._tables.layout import build_sheet
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import MAX_ROWS, SHRINK, Hints, Row, Sheet, check_size

MAX_LINE = 20_000_000
# In order of preference: a file with tabs or semicolons may well have decimal commas too.
_SEPARATORS = "\t;,|"


def read_text(
    source: str, stream: IO[bytes], share_read: Callable[[], float], hints: Hints, ledger: Ledger
) -> list[Sheet]:
    """Read a text table; `share_read` tells how far into the file the stream has come."""

    def read_as(encoding: str) -> list[Sheet]:
        stream.seek(0)
        text = io.TextIOWrapper(stream, encoding=encoding, newline=None)
        usual = csv.field_size_limit(MAX_LINE)
        try:
            _count(source, _lines(source, text), share_read)
            text.seek(0)
            return _parse(source, _lines(source, text), hints, ledger)
        finally:
            csv.field_size_limit(usual)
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


def _count(source: str, lines: Iterator[str], share_read: Callable[[], float]) -> None:
    """Refuse a table beyond the limits before any time or memory goes into parsing it."""
    filled = (line for line in lines if not (line.isspace() or line.startswith(("#", "!"))))
    _, width, lines = _find_separator(filled)
    count = size = 0
    for count, line in enumerate(lines):
        size += len(line)
        if size > 1_000_000:
            size = 0
            # The projection is rough, so it refuses early only what is well beyond the limit.
            check_size(source, max(count, 0.5 * count / share_read()), width)
    check_size(source, count, width)


def _parse(source: str, lines: Iterator[str], hints: Hints, ledger: Ledger) -> list[Sheet]:
    first = next(lines, "")
    lines = chain([first], lines)
    if is_series_matrix(first):
        return read_series_matrix(source, lines, hints, ledger)
    if first.startswith("##fileformat=VCF"):
        return [read_vcf(source, lines, hints)]
    if first.strip() == "#1.3":
        return read_gct(source, lines, hints)
    separator, _, lines = _find_separator(lines)
    # Semicolons come from places where 1.234 may be over a thousand.
    mark = None if separator == ";" else "plain"
    return [build_sheet(source, _rows(source, lines, separator), hints, ledger, default_mark=mark)]


def _known(encoding: str) -> str:
    try:
        "".encode(encoding)
        return codecs.lookup(encoding).name
    except (LookupError, UnicodeError):
        raise InputError(f"--encoding {encoding} is not known. Try cp1252 or gbk.") from None


def _lines(source: str, text: IO[str]) -> Iterator[str]:
    for number, line in enumerate(iter(lambda: text.readline(MAX_LINE), "")):
        if number > 3 * MAX_ROWS:  # Even empty lines and comments must come to an end.
            check_size(source, number, 1)
        if len(line) == MAX_LINE:
            raise InputError(
                f"{source} is beyond the limit of {MAX_LINE:,} characters a line. {SHRINK}"
            )
        yield line


def _find_separator(lines: Iterator[str]) -> tuple[str, int, Iterator[str]]:
    """The separator that splits most of the first lines alike, into how many cells, and all the
    lines again."""
    head: list[str] = []
    size = 0
    for line in lines:
        head.append(line)
        size += len(line)
        if len(head) >= 300 or size > (1_000_000 if len(head) >= 10 else MAX_LINE):
            break
    if head and (declared := re.fullmatch(r'"?sep=([^"\n])"?[,;]*\n?', head[0])):
        return declared[1], _agreement(head, declared[1])[1], chain(["\n"], head[1:], lines)
    agreement = {separator: _agreement(head, separator) for separator in _SEPARATORS}
    best = max(agreement, key=lambda separator: agreement[separator][0])
    filled = sum(bool(line.strip()) for line in head)
    if agreement[best][0] < filled / 4 and (spaces := _agreement(head, " "))[0] >= filled - 1 > 0:
        return " ", spaces[1], chain(head, lines)
    return best, agreement[best][1], chain(head, lines)


def _agreement(lines: list[str], separator: str) -> tuple[int, int]:
    """How many records share the commonest number of fields above one, and that number."""
    widths: Counter[int] = Counter()
    try:
        for cells in csv.reader(lines, delimiter=separator, skipinitialspace=True):
            if len(cells) > 1:
                widths[len(cells)] += 1
    except csv.Error:
        pass  # A field too long for this to be the separator, or an error that _rows will name.
    return max(((count, width) for width, count in widths.items()), default=(0, 1))


def _rows(source: str, lines: Iterable[str], separator: str) -> Iterator[Row]:
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    start = 1
    open_quote = "has a quotation mark that is never closed. Close it or remove it."
    try:
        for cells in reader:
            if reader.line_num > start and _swallows_rows(cells, separator):
                raise InputError(f"{source}, line {start}, {open_quote}")
            yield Row(start, cells)
            start = reader.line_num + 1
    except csv.Error:
        raise InputError(f"{source}, line {start}, {open_quote}") from None


def _swallows_rows(cells: list[str], separator: str) -> bool:
    """Whether a cell that spans lines holds what look like whole rows of the table."""
    later_lines = (line for cell in cells for line in cell.split("\n")[1:])
    return any(line.count(separator) >= max(len(cells) - 1, 1) for line in later_lines)
