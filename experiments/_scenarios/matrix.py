"""Reading a real feature matrix: one header line, one column of names, and numbers."""

import codecs
import csv
import gzip
import io
import zlib
from collections import Counter
from pathlib import Path

import numpy as np

from .stream import Array

_MISSING = {"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "."}


def read_matrix(path: str, features_in_rows: bool) -> Array:
    """The complete, non-constant features of a table, standardized, with samples in rows."""
    try:
        values = _numbers(_text(Path(path).expanduser()))
    except (OSError, EOFError, zlib.error, csv.Error, ValueError) as error:
        raise ValueError(
            f"cannot read the matrix {path} ({getattr(error, 'strerror', None) or error}). It must "
            "be delimited text with one header line, one column of names, and numbers"
        ) from None
    values = values.T if features_in_rows else values
    values = values[np.isfinite(values).any(axis=1)]
    values = values[:, np.isfinite(values).all(axis=0)]
    values = values[:, (values != values[:1]).any(axis=0)]
    return (values - values.mean(axis=0)) / values.std(axis=0) if values.size else values


def _text(path: Path) -> str:
    content = path.read_bytes()
    if content.startswith(b"\x1f\x8b"):
        content = gzip.decompress(content)
    # Names are not used, and numbers are the same in every encoding of one byte.
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return content.decode("utf-16" if wide else "utf-8-sig", errors="replace")


def _numbers(text: str) -> Array:
    lines = list(io.StringIO(text, newline=None))
    last = next((line for line in reversed(lines) if any(map(str.isdigit, line))), "")
    separator = next((sign for sign in "\t;|" if last.count(sign) > 1), ",")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    # A line with one cell at most is a title, a note or empty.
    filled = (
        (reader.line_num, row)
        for row in reader
        if any(map(str.strip, row[1:])) and row[0].strip().lower() != "total"
    )
    next(filled, None)
    rows = {line: _row(line, row[1:], separator != ",") for line, row in filled}
    if not rows:
        raise ValueError("it holds no numbers")
    ((width, _),) = Counter(map(len, rows.values())).most_common(1)
    for line, row in rows.items():
        if len(row) != width:
            raise ValueError(f"line {line} has {len(row)} values, and others have {width}")
    return np.array(list(rows.values()))


def _row(line: int, cells: list[str], decimal_comma: bool) -> Array:
    values = np.empty(len(cells))
    for place, cell in enumerate(cells):
        number = cell.replace(",", ".") if decimal_comma else cell
        try:
            values[place] = (
                np.nan if cell.strip().lower() in _MISSING else float(number.replace("−", "-"))
            )
        except ValueError:
            raise ValueError(f"line {line} has {cell[:30]!r} where a number belongs") from None
    return values
