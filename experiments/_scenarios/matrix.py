"""A real feature matrix, from a table with one column of names and numbers in the others."""

import os

import numpy as np

from sivc._messages import quoted
from sivc._tables.files import read_sheets
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints, Sheet

from .stream import Array

# For text that is not Unicode. Names are not used, and numbers are alike in every code page.
_HINTS = Hints(encoding="latin-1")


def read_matrix(path: str, features_in_rows: bool) -> Array:
    """The complete, non-constant features of a table, standardized, with samples in rows."""
    sheet, _ = read_sheets([os.path.expanduser(path)], _HINTS, Ledger())[-1]
    values = _numbers(sheet)
    values = values.T if features_in_rows else values
    values = values[np.isfinite(values).any(axis=1)]
    values = values[:, np.isfinite(values).all(axis=0)]
    values = values[:, (values != values[:1]).any(axis=0)]
    return (values - values.mean(axis=0)) / values.std(axis=0) if values.size else values


def _numbers(sheet: Sheet) -> Array:
    """All but the first column, which holds the names."""
    for row, column in np.argwhere(sheet.is_text[:, 1:])[:1]:
        raise ValueError(
            f"{sheet.source}, line {sheet.lines[row]}, has {quoted(sheet.row(row)[column + 1])} "
            "where a number belongs. A matrix has one column of names, and plain numbers"
        )
    return sheet.numbers[:, 1:]
