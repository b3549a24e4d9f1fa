"""A run as its outputs read it: split by setting, with names for people."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import pandas as pd

from sivc._evaluation.metrics import METRICS, Metric

from .._config.methods import as_text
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
        return f"{self.heading}, {self.values}"

    @property
    def heading(self) -> str:
        """The title without the columns: the scenario, and what the whole run has changed in it."""
        size = {} if "n" in self.columns else {"n": self.record["n"]}
        return ", ".join(filter(None, (self.name, describe_changes(size | self.changed))))

    @property
    def changed(self) -> dict[str, str]:
        return self.record.get("changed", {})

    @property
    def overlap(self) -> float:
        """How many test rows there are for each training row, where replicates share rows."""
        return 1 / (self.cohort["folds"] - 1) if self.cohort else 0.0

    @cached_property
    def replicate_count(self) -> int:
        return self.tables["replicates"].replicate.nunique()

    @cached_property
    def means(self) -> dict[tuple[str, bool, str], float]:
        """By method, stage and metric."""
        rows = self.tables["summary"]
        return {(row.method, row.weighted, row.metric): row.value for row in rows.itertuples()}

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
        # An unfinished run may not have reached this setting.
        if len(tables["replicates"]):
            settings.append(SettingResults(columns, record, tables))
    return settings


def stages_of(settings: list[SettingResults]) -> dict[MethodStage, str]:
    """Each stage that any setting has, with its label."""
    return {stage: label for setting in settings for stage, label in setting.stages.items()}


def shown_metrics(settings: list[SettingResults]) -> dict[str, Metric]:
    """Those that are worth showing in any setting."""
    shown = {name for setting in settings for name in setting.metrics}
    return {name: metric for name, metric in metric_facts(settings).items() if name in shown}


def metric_names(settings: list[SettingResults]) -> dict[str, str]:
    """The label of each declared metric, and then of the user's own."""
    return {name: metric.label for name, metric in metric_facts(settings).items()}


def metric_facts(settings: list[SettingResults]) -> dict[str, Metric]:
    """The declared metrics, and what the run has recorded of the user's own."""
    own = {name: facts for s in settings for name, facts in s.record.get("metrics", {}).items()}
    found = dict(METRICS)
    names = (name for setting in settings for name in setting.tables["summary"].metric.unique())
    for name in (name for name in names if name not in found):
        facts = own.get(name, {})
        meaning = facts.get("meaning") or "A value that one of the study's own metrics returns."
        better = facts.get("better") if facts.get("better") in ("lower", "higher") else None
        found[name] = Metric(name, facts.get("label", name), meaning, better, lambda trial: None)
    return found


def varying_factors(settings: list[SettingResults]) -> list[str]:
    """The columns that tell these settings apart. A scenario may bring its own p."""
    keys = [key for key in settings[0].columns if len({s.columns[key] for s in settings}) > 1]
    sizes = {(setting.scenario, setting.columns["p"]) for setting in settings}
    p_follows = len(sizes) == len({setting.scenario for setting in settings})
    return [key for key in keys if not (key == "p" and p_follows)]


def setting_names(settings: list[SettingResults]) -> list[str]:
    """For each setting, only what tells it from the others."""
    factors = varying_factors(settings)
    return [
        ", ".join(s.name if k == "scenario" else f"{short(k)} = {s.columns[k]}" for k in factors)
        for s in settings
    ]


def describe_changes(values: dict[str, Any]) -> str:
    return ", ".join(f"{short(key)} = {as_text(value)}" for key, value in values.items())


def short(key: str) -> str:
    return key.rpartition(".")[2]


def number(metric: str, value: float, sign: str = "") -> str:
    """A value to the paper's precision."""
    if pd.isna(value):
        return ""
    if metric not in METRICS and 0 < abs(value) < 0.001:
        return f"{value:{sign}.2g}"
    digits = METRICS[metric].places if metric in METRICS else 3
    return f"{value:{sign}.3g}" if abs(value) >= 1e5 else f"{value:{sign}z.{digits}f}"
