"""The run folder's format: reading it, writing it, and keeping what a new run would replace."""

import shutil
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from sivc._atomic import write_atomically

from .._errors import StudyError, describe
from .._work.fingerprint import digest
from .._work.metrics import METRICS
from .csv_files import read_csv, write_csv
from .store import keep_from_git

FORMAT = 1
# Every table starts with `scenario, p` and ends with a column for each other swept setting.
COLUMNS = {
    "replicates": [
        *("replicate", "method", "weighted", *METRICS),
        *("converged", "seconds", "error", "warnings"),
    ],
    "summary": ["method", "weighted", "metric", "value", "mcse", "replicates"],
    "differences": [
        *("method", "weighted", "method_versus", "weighted_versus", "metric"),
        *("value", "mcse", "lower", "upper", "replicates"),
    ],
    "comparison": ["method", "weighted", "metric", "published", "value", "mcse", "within"],
    "selection": ["method", "weighted", "feature", "truth", "selected", "selected_varying"],
    "g_functions": ["method", "weighted", "feature", "t", "truth", "value", "lower", "upper"],
    "warnings": ["method", "category", "count", "replicates", "example"],
}
# What the outputs read of config.yaml.
_SHAPE = {
    "replicates": int,
    "first_replicate": int,
    "sweep": dict,
    "cells": [
        {
            "setting": {"scenario": str, "p": int},
            "n": int,
            "methods": [{"name": str, "label": str, "key": str}],
        }
    ],
    "run": {"finished": str, "computed": int, "reused": int, "seconds": int | float},
    "versions": {"sivc": str},
}
_FILES = [
    *(f"{name}.csv" for name in COLUMNS),
    *("table.md", "table.tex", "g_functions.png", "g_functions.pdf", "report.html", "config.yaml"),
]


@dataclass(frozen=True)
class Run:
    """A finished study, as its folder holds it. Each table is the CSV file of the same name.

    Attributes
    ----------
    folder : Path
        Where it is.
    config : dict
        The content of `config.yaml`.
    replicates : DataFrame
        Every metric for each replicate, method and stage; failed fits have an `error`.
    summary : DataFrame
        Means, with Monte Carlo standard errors.
    differences : DataFrame
        Paired differences between methods, with 95 % intervals.
    comparison : DataFrame
        Means beside the published ones.
    selection : DataFrame
        How often each feature was selected.
    g_functions : DataFrame
        True and estimated coefficient functions.
    warnings : DataFrame
        The warnings of each method, counted.

    Examples
    --------
    >>> run = run_study("p=20", "replicates=2", "methods=[main]")  # doctest: +SKIP
    >>> run.summary.query("metric == 'mse'")  # doctest: +SKIP
    """

    folder: Path
    config: dict[str, Any] = field(repr=False)
    replicates: pd.DataFrame = field(repr=False)
    summary: pd.DataFrame = field(repr=False)
    differences: pd.DataFrame = field(repr=False)
    comparison: pd.DataFrame = field(repr=False)
    selection: pd.DataFrame = field(repr=False)
    g_functions: pd.DataFrame = field(repr=False)
    warnings: pd.DataFrame = field(repr=False)


def load_run(folder: str | Path) -> Run:
    """Read a run folder.

    Parameters
    ----------
    folder : str or Path
        What a run had as `out`, or one of the folders under its `earlier/`.

    Raises
    ------
    StudyError
        If the folder is not a run's, is damaged, or comes from a later format.

    Examples
    --------
    >>> load_run("results/paper").comparison.within.mean()  # doctest: +SKIP
    """
    folder = Path(folder)
    config = _read_config(folder)
    if config is None:
        raise StudyError(f"{folder} holds no finished run: its config.yaml is missing or damaged.")
    swept, tables = swept_columns(config), {}
    for name, columns in COLUMNS.items():
        path = folder / f"{name}.csv"
        try:
            text = [*swept, "truth"] if name == "selection" else swept
            tables[name] = read_csv(path, text)[["scenario", "p", *columns, *swept]]
        except (OSError, ValueError, KeyError) as error:
            raise StudyError(
                f"{path} is damaged ({describe(error)}). Run the study again: it reuses its fits."
            ) from None
    return Run(folder, config, **tables)


def swept_columns(config: dict[str, Any]) -> list[str]:
    return [key for key in config["sweep"] if key not in ("scenario", "p")]


def check_usable(folder: Path) -> None:
    """Refuse a folder where a run would replace files that no run made."""
    if _read_config(folder) is None and not (folder / "store" / ".gitignore").exists():
        for name in (*_FILES, "figures"):
            if (folder / name).exists():
                raise StudyError(
                    f"{folder} holds a {name} that is not a study's. Use out=ANOTHER_FOLDER."
                )


def write_run(folder: Path, config: dict[str, Any], tables: dict[str, pd.DataFrame]) -> Run:
    swept = swept_columns(config)
    for name, columns in COLUMNS.items():
        table = tables[name].reindex(columns=["scenario", "p", *columns, *swept])
        write_csv(folder / f"{name}.csv", table)
    write_config(folder, config)
    return load_run(folder)


def write_config(folder: Path, config: dict[str, Any]) -> None:
    text = yaml.dump(config, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=100)
    write_atomically(folder / "config.yaml", text)


def set_aside(folder: Path, config: dict[str, Any]) -> Path | None:
    """Copy the last run's files to `earlier/`, unless the new run holds all of its results."""
    old = _read_config(folder)
    if old is None or (_keys(old) <= _keys(config) and _covers(config, old)):
        return None
    stamp = "".join(filter(str.isalnum, str(old["run"]["finished"])))
    target = folder / "earlier" / f"{stamp}-{digest(str(sorted(_keys(old))).encode())[:6]}"
    if not target.exists():
        keep_from_git(target.parent)
        partial = target.with_suffix(".partial")
        partial.mkdir(exist_ok=True)
        for name in _FILES:
            if (folder / name).exists():
                shutil.copy2(folder / name, partial)
        if (folder / "figures").is_dir():
            shutil.copytree(folder / "figures", partial / "figures", dirs_exist_ok=True)
        partial.rename(target)
    return target


def _keys(config: dict[str, Any]) -> set[str]:
    return {method["key"] for cell in config["cells"] for method in cell["methods"]}


def _covers(new: dict[str, Any], old: dict[str, Any]) -> bool:
    ends = [config["first_replicate"] + config["replicates"] for config in (new, old)]
    return new["first_replicate"] <= old["first_replicate"] and ends[0] >= ends[1]


def _read_config(folder: Path) -> dict[str, Any] | None:
    try:
        config = yaml.safe_load((folder / "config.yaml").read_bytes())
    except (OSError, yaml.YAMLError):
        return None
    if not isinstance(config, dict) or not isinstance(config.get("format"), int):
        return None
    if config["format"] > FORMAT:
        raise StudyError(
            f"{folder} is in format {config['format']}, and this sivc reads up to {FORMAT}. "
            "Upgrade sivc."
        )
    return config if _fits(config, _SHAPE) else None


def _fits(value: Any, shape: Any) -> bool:
    if isinstance(shape, dict):
        return isinstance(value, dict) and all(_fits(value.get(k), s) for k, s in shape.items())
    if isinstance(shape, list):
        return isinstance(value, list) and bool(value) and all(_fits(v, shape[0]) for v in value)
    return isinstance(value, shape)


class _Dumper(yaml.SafeDumper):
    """Writes a repeated value out again, not as an alias, and a plain list on one line."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_sequence(self, tag: str, sequence: Any, flow_style: Any = None) -> Any:
        plain = not any(isinstance(item, dict) for item in sequence)
        return super().represent_sequence(tag, sequence, flow_style=plain)
