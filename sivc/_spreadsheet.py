"""CSV in which users' text stays text when a spreadsheet opens it."""

import re

import pandas as pd

# Apostrophes before the sign count too, so that `unescaped` can tell ours from the user's.
_FORMULA = re.compile(r"'*(\s*[=+\-@]|[\t\r])")
_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?(e[+-]?\d+)?")


def csv_text(frame: pd.DataFrame, float_format: str | None = None) -> str:
    """A table in which text that would run as a formula has a leading apostrophe."""
    safe = frame.copy()
    for name in safe.select_dtypes(exclude=["number", "bool"]):
        safe[name] = safe[name].map(_escaped)
    safe = safe.rename(columns=_escaped)
    return safe.to_csv(index=False, float_format=float_format, lineterminator="\n")


def unescaped(cell: str) -> str:
    """A cell of `csv_text` as it was in the table."""
    return cell[1:] if cell.startswith("'") and _would_run(cell[1:]) else cell


def _escaped(cell: object) -> object:
    return f"'{cell}" if isinstance(cell, str) and _would_run(cell) else cell


def _would_run(text: str) -> bool:
    return bool(_FORMULA.match(text) and not _NUMBER.fullmatch(text))
