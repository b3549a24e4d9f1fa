"""A run as its outputs read it: split by setting, with names for people."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import pandas as pd

from sivc._evaluation.metrics import METRICS

from .._folder.run import COLUMNS, Run

METRIC_NAMES = {name: metric.label for name, metric in METRICS.items()}

MethodStage = tuple[str, bool]


class Failure(NamedTuple):
    method: str
    error: str
    replicates: list[int]


@dataclass(frozen=True)
class SettingResults:
    """One setting of a run, with its part of each table."""

    columns: dict[str, Any]
    record: dict[str, Any]
    tables: dict[str, pd.DataFrame]

    @property
    def scenario(self) -> str:
        return self.columns["scenario"]

    @property
    def cohort(self) -> dict[str, Any] | None:
        """A real cohort's outcome, events and folds; None for a simulation."""
        return self.record.get("cohort")

    @property
    def name(self) -> str:
        return self.scenario.capitalize() if self.scenario in ("gaussian", "cox") else self.scenario

    @property
    def values(self) -> str:
        """Such as `p = 100, signal = 0.5`."""
        pairs = [(key, value) for key, value in self.columns.items() if key != "scenario"]
        return ", ".join(f"{short(key)} = {value}" for key, value in pairs)

    @property
    def title(self) -> str:
        size = "" if "n" in self.columns else f"n = {self.record['n']}, "
        return f"{self.name}, {size}{self.values}"

    @property
    def labels(self) -> dict[str, str]:
        return {method["name"]: method["label"] for method in self.record["methods"]}

    @cached_property
    def stages(self) -> dict[MethodStage, str]:
        """Each row of the table, with its label."""
        pairs = list(self.tables["replicates"].groupby(["method", "weighted"], sort=False).groups)
        staged = {method for method, weighted in pairs if (method, not weighted) in pairs}
        order = list(self.labels)
        return {
            (method, bool(weighted)): self.labels[method]
            + ((", unweighted", ", weighted")[bool(weighted)] if method in staged else "")
            for method, weighted in sorted(pairs, key=lambda s: (order.index(s[0]), s[1]))
        }

    @cached_property
    def metrics(self) -> set[str]:
        """Those worth showing: where some effect does vary, that one was claimed says nothing."""
        varies = "varying" in set(self.tables["selection"].truth)
        return set(self.tables["summary"].metric) - ({"any_varying"} if varies else set())

    @property
    def failures(self) -> list[Failure]:
        rows = self.tables["replicates"]
        groups = rows[rows.error != ""].groupby(["method", "error"], sort=False).replicate
        return [Failure(self.labels[m], error, list(r.unique())) for (m, error), r in groups]

    def rows(self, table: str, stage: MethodStage) -> pd.DataFrame:
        rows = self.tables[table]
        return rows[(rows.method == stage[0]) & (rows.weighted == stage[1])]


def settings_of(run: Run) -> list[SettingResults]:
    settings = []
    for record in run.config["cells"]:
        columns, tables = record["setting"], {}
        for name in COLUMNS:
            table = getattr(run, name)
            tables[name] = table[(table[list(columns)] == list(columns.values())).all(axis=1)]
        settings.append(SettingResults(columns, record, tables))
    return settings


def metric_names(settings: list[SettingResults]) -> dict[str, str]:
    """The label of each declared metric, and then the user's own, which go by their names."""
    found = (name for setting in settings for name in setting.tables["summary"].metric)
    return METRIC_NAMES | {name: name for name in found if name not in METRIC_NAMES}


def short(key: str) -> str:
    return key.rpartition(".")[2]


def number(metric: str, value: float, sign: str = "") -> str:
    """A value to the paper's precision."""
    if pd.isna(value):
        return ""
    if metric not in METRICS:
        return f"{value:{sign}z.4g}"
    digits = METRICS[metric].places
    return f"{value:{sign}.3g}" if abs(value) >= 1e5 else f"{value:{sign}z.{digits}f}"
