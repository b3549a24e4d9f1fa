"""Sheets from formats whose columns have types: numbers, text, dates, or codes with labels."""

import datetime
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from sivc._messages import InputError
from sivc._tables.cells import NumberReader, clean, is_gap, typed_mark
from sivc._tables.sheet import Hints, Sheet, check_size

# Questionnaires label their codes for a missing answer in these ways, among others.
_NO_ANSWER = re.compile(
    r"missing\b.*|refus(ed|al)\b.*|do(n['’]?t| not) know|no (answer|data|information)"
    r"|not (answered|asked|assessed|done|known|measured|recorded|stated)|prefer not to \w+",
    re.IGNORECASE,
)


def sheet_of_columns(
    source: str, names: Sequence[str], columns: Sequence[Any], hints: Hints
) -> Sheet:
    """A sheet of Arrow arrays."""
    if not columns or not len(columns[0]):
        raise InputError(f"{source} has no rows of data. Export it again.")
    numbers = np.empty((len(columns[0]), len(columns)), order="F")
    is_text = np.zeros(numbers.shape, dtype=bool, order="F")

    def column(at: int) -> list[str]:
        return [spelling(value) for value in columns[at].to_pylist()]

    def row(at: int) -> list[str]:
        return [spelling(values[at].as_py()) for values in columns]

    for at, values in enumerate(columns):
        kind = values.type
        if pa.types.is_floating(kind) or pa.types.is_integer(kind) or pa.types.is_decimal(kind):
            numbers[:, at] = values.cast(pa.float64(), safe=False).to_numpy(zero_copy_only=False)
        else:
            cells = column(at)
            reader = NumberReader(hints.decimal or typed_mark(cells), hints.missing)
            numbers[:, at], text = reader.read_row(cells)
            is_text[text, at] = True
    for code in NumberReader(None, hints.missing).codes:
        numbers[numbers == code] = np.nan
    lines = range(1, len(numbers) + 1)
    return Sheet(source, [clean(name) for name in names], numbers, is_text, column, row, lines)


def sheet_of_frame(source: str, frame: pd.DataFrame, hints: Hints) -> Sheet:
    """A sheet of a DataFrame, whose row names, if it has any, become the first column."""
    check_size(source, *frame.shape)
    names = [str(name) for name in frame.columns]
    columns = [_array(values) for _, values in frame.items()]
    if not isinstance(frame.index, pd.RangeIndex):
        names.insert(0, "" if frame.index.name in (None, *names) else str(frame.index.name))
        columns.insert(0, _array(frame.index.to_series()))
    return sheet_of_columns(source, names, columns, hints)


def with_labels(values: pd.Series, labels: Mapping[Any, str], hints: Hints) -> pd.Series:
    """A column of codes as its labels, if each code has one. Codes labelled as gaps become gaps.

    A column in which only some values have a label, such as 90 for "90 or older", stays numbers.
    """
    gaps = [
        code
        for code, label in labels.items()
        if (label and is_gap(clean(label), hints.missing))
        or _NO_ANSWER.fullmatch(clean(label))
        or spelling(code) in hints.missing
    ]
    values = values.mask(values.isin(gaps))
    named = {code: label for code, label in labels.items() if label}
    return values.map(named) if values.dropna().isin(list(named)).all() else values


def spelling(value: object) -> str:
    """A typed value as it would stand in a text file."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, datetime.timedelta):
        return str(pd.Timedelta(value))  # With its days, even if there are none.
    return "" if value is None else clean(str(value))


def _array(values: pd.Series) -> Any:
    try:
        return pa.array(values, from_pandas=True)
    except pa.ArrowException:  # A column of mixed types.
        return pa.array([spelling(value) for value in values])
