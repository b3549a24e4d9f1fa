"""The run folder's CSV files, with the type of each column."""

from collections import defaultdict
from pathlib import Path

import pandas as pd

from sivc._atomic import write_atomically
from sivc._spreadsheet import csv_text, unescaped

_FLAGS = ("weighted", "weighted_versus", "converged", "within")
_COUNTS = ("p", "replicate", "replicates", "warnings", "count")
_TEXT: tuple[str, ...] = (
    "scenario",
    "method",
    "method_versus",
    "metric",
    "feature",
    "error",
    "category",
    "example",
)
_TEXT += ("name", "estimand", "measure", "quantity")


def write_csv(path: Path, table: pd.DataFrame) -> None:
    flags = table.columns.intersection(_FLAGS)
    words = {name: table[name].map({True: "true", False: "false"}) for name in flags}
    write_atomically(path, csv_text(table.assign(**words), "%.10g"))


def read_csv(path: Path, text_columns: list[str]) -> pd.DataFrame:
    # A user's metric may have any of the names that are text in another table.
    text = ("scenario", "method", "error") if path.stem == "replicates" else _TEXT
    kinds = {str: (*text, *text_columns), bool: _FLAGS, int: _COUNTS}
    types: dict[str, type] = {name: kind for kind, names in kinds.items() for name in names}
    table = pd.read_csv(
        path, dtype=defaultdict(lambda: float, types), keep_default_na=False, na_values=[""]
    )
    for name in table.columns.intersection(kinds[str]):
        table[name] = table[name].fillna("").map(unescaped).astype(str)
    return table.rename(columns=unescaped)
