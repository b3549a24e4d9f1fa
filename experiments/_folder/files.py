"""Writing so that a kill at any moment leaves a file whole, and CSV that keeps text as text."""

import os
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pandas as pd

_FLAGS = ("weighted", "weighted_versus", "converged", "within")
_COUNTS = ("p", "replicate", "replicates", "warnings", "count")
_TEXT = ("scenario", "method", "method_versus", "metric", "feature", "error", "category", "example")
# A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first.
_FORMULA = r"(?='*[=+\-@\t\r])"


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `path` once it is complete."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    try:
        yield partial
        os.replace(partial, path)
    finally:
        partial.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    with replacing(path) as partial:
        partial.write_text(text, encoding="utf-8", newline="\n")


def write_csv(path: Path, table: pd.DataFrame) -> None:
    table = table.copy()
    for name in table.columns.intersection(_TEXT):
        table[name] = table[name].astype(object).replace(f"^{_FORMULA}", "'", regex=True)
    for name in table.columns.intersection(_FLAGS):
        table[name] = table[name].map({True: "true", False: "false"})
    with replacing(path) as partial:
        table.to_csv(partial, index=False, float_format="%.10g", lineterminator="\n")


def read_csv(path: Path, text_columns: list[str]) -> pd.DataFrame:
    kinds = {str: (*_TEXT, *text_columns), bool: _FLAGS, int: _COUNTS}
    types: dict[str, type] = {name: kind for kind, names in kinds.items() for name in names}
    table = pd.read_csv(
        path, dtype=defaultdict(lambda: float, types), keep_default_na=False, na_values=[""]
    )
    for name in table.columns.intersection(_TEXT):
        table[name] = table[name].fillna("").str.replace(f"^'{_FORMULA}", "", regex=True)
    return table
