"""The output folder: claiming it before the work, and writing it after."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeAlias

import pandas as pd

from sivc._atomic import write_atomically
from sivc._change import changing
from sivc._lock import locked
from sivc._messages import InputError
from sivc._spreadsheet import csv_text

# None removes a file that an earlier run wrote.
Content: TypeAlias = str | bytes | pd.DataFrame | None
REPORT = "report.html"
# How each file has begun in every release, which tells it from a user's file of that name.
_SHARED = {
    "accounting.csv": rb"action,unit,name,file,reason",
    REPORT: rb"(?s)\s*<!DOCTYPE html>.*<p>Made by sivc \d",
}
# Only its own command writes the first file of each.
FIT_FILES = {
    "effects.csv": rb"feature,effect_type,average_effect,",
    "index.csv": rb"index,variable,loading,",
    "linear.csv": rb"variable,effect\b",
    "sets.csv": rb"features,proba,min_correlation,",
    "marginal.csv": rb"feature,z,p_value,q_value,",
    "modifiers.csv": rb"feature,variable,proba,",
    "subgroups.csv": rb"feature,variable,group,n,",
    "interactions.csv": rb"feature,variable,z,p_value,",
    "cross_validation.csv": rb"metric,value,clinical,",
    "model.json": rb'\{\s*"format": "sivc-model"',
    **_SHARED,
}
COMPARE_FILES = {
    "splits.csv": rb"split,method,metric,value,",
    "summary.csv": rb"method,metric,value,sd,",
    "differences.csv": rb"method,method_versus,metric,",
    "selection.csv": rb"method,feature,selected,",
    **_SHARED,
}


@contextmanager
def claimed(
    folder: Path, files: Mapping[str, bytes] | None = None, inputs: Sequence[Path] = ()
) -> Iterator[None]:
    """Hold a folder through the work. Refuse one that cannot be written or would lose a file."""
    existing = next(path for path in (folder, *folder.absolute().parents) if path.exists())
    if not existing.is_dir() or not os.access(existing, os.W_OK | os.X_OK):
        raise InputError(f"{existing} is not a folder that can be written. Choose another folder.")
    with locked(folder, "choose another folder"):
        names = list(files or ())
        for name in names:
            refuse_overwriting(folder / name, inputs)
        for name in names:
            _refuse_other_work(folder / name, expected=(folder / names[0]).exists())
        yield


def refuse_overwriting(target: Path, inputs: Sequence[Path]) -> None:
    """An input is never overwritten."""
    if target.exists() and any(target.samefile(path) for path in inputs if path.exists()):
        raise InputError(f"{target} is an input, and would be overwritten. Choose another --out.")


def write_folder(folder: Path, contents: Mapping[str, Content]) -> None:
    """Replace files in a claimed folder, all in one step."""
    with changing(folder) as change:
        for name, content in contents.items():
            # A file may have come during the work.
            _refuse_other_work(folder / name)
            if content is None:
                change.removed.append(name)
            else:
                text = csv_text(content) if isinstance(content, pd.DataFrame) else content
                write_atomically(change.draft / name, text)


def _refuse_other_work(path: Path, expected: bool = True) -> None:
    start = (FIT_FILES | COMPARE_FILES).get(path.name)
    if start is None or not path.exists():
        return
    if not (expected and path.is_file() and re.match(start, path.read_bytes())):
        raise InputError(
            f"{path.parent} holds a {path.name} of other work. Move it, or choose another --out."
        )
