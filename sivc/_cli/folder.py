"""The output folder: checking it before the work, and writing it after."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

import pandas as pd

from sivc._atomic import write_atomically
from sivc._messages import InputError
from sivc._spreadsheet import csv_text

VALIDATION = "cross_validation.csv"
# Only its own command writes the first file of each, and does so first.
FIT_FILES = (
    "effects.csv",
    "index.csv",
    "linear.csv",
    "sets.csv",
    "marginal.csv",
    VALIDATION,
    "accounting.csv",
    "model.json",
)
COMPARE_FILES = ("splits.csv", "summary.csv", "differences.csv", "selection.csv", "accounting.csv")
REPORT = "report.html"


def check_folder(folder: Path, names: Sequence[str], inputs: Sequence[Path] = ()) -> None:
    """Refuse, before any long work, a folder that cannot be written or would lose other work."""
    existing = next(path for path in (folder, *folder.absolute().parents) if path.exists())
    if not existing.is_dir() or not os.access(existing, os.W_OK | os.X_OK):
        raise InputError(f"{existing} is not a folder that can be written. Choose another --out.")
    for name in (*names, REPORT):
        refuse_overwriting(folder / name, inputs)
    if names and not (folder / names[0]).exists():
        for name in (*names, REPORT):
            if (folder / name).exists():
                raise InputError(f"{folder} holds a {name} of other work. Choose another --out.")


def refuse_overwriting(target: Path, inputs: Sequence[Path]) -> None:
    """An input is never overwritten."""
    if target.exists() and any(target.samefile(path) for path in inputs if path.exists()):
        raise InputError(f"{target} is an input, and would be overwritten. Choose another --out.")


def remove_outputs(folder: Path, names: Sequence[str]) -> None:
    """Remove what an earlier run wrote, in a folder that `check_folder` has passed."""
    for name in names:
        (folder / name).unlink(missing_ok=True)


def write_folder(folder: Path, contents: Mapping[str, str | bytes | pd.DataFrame]) -> None:
    """Write each file in one step."""
    for name, content in contents.items():
        text = csv_text(content) if isinstance(content, pd.DataFrame) else content
        write_atomically(folder / name, text)
