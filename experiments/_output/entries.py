"""The numbers of a manuscript's table: one for each data setting, method and metric.

A swept parameter of the estimators changes a method and not the data. So it counts here as part of
the methods that it reaches, and a method that it does not reach appears once.
"""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any, NamedTuple

import pandas as pd

from sivc._evaluation.paired import mean_of

from .._folder.performance import ALL_CURVES
from .grid import Cell
from .view import MethodStage, SettingResults, metric_facts, number, short

MEASURES = {
    "bias": "Bias",
    "empirical_se": "Empirical SE",
    "coverage": "90 % coverage",
    "ise": "Integrated squared error",
}
DataSetting = tuple[tuple[str, Any], ...]


class Source(NamedTuple):
    """Where one method's results on one data setting are."""

    setting: SettingResults
    stage: MethodStage


class Quantity(NamedTuple):
    """A metric, or a measure of performance with the estimand that it is of."""

    name: str
    label: str
    of: str | None = None


@dataclass(frozen=True)
class Entries:
    """The sources by data setting and by the method's label."""

    sources: dict[DataSetting, dict[str, Source]]

    @classmethod
    def of(cls, settings: list[SettingResults], stages: list[MethodStage]) -> "Entries":
        by_data: dict[DataSetting, list[SettingResults]] = defaultdict(list)
        for setting in settings:
            data = tuple(item for item in setting.columns.items() if not item[0].startswith("fit."))
            by_data[data].append(setting)
        sources: dict[DataSetting, dict[str, Source]] = {}
        for data, alike in by_data.items():
            sources[data] = {}
            for stage in stages:
                reaching = _reaching(settings, stage[0])
                for setting in (own for own in alike if stage in own.stages):
                    values = (f", {short(key)} = {setting.columns[key]}" for key in reaching)
                    label = setting.stages[stage] + "".join(values)
                    sources[data].setdefault(label, Source(setting, stage))
        return cls(sources)

    def cells(self, quantity: Quantity, better: str | None) -> dict[tuple[DataSetting, str], Cell]:
        """Each entry's text. The best is bold, with those that cannot be told from it."""
        cells = {}
        for data, own in self.sources.items():
            means = {label: _mean(source, quantity) for label, source in own.items()}
            found = {label: mean for label, mean in means.items() if mean is not None}
            bold = set()
            if better and len(found) > 1:
                pick = min if better == "lower" else max
                best = pick(found, key=lambda label: found[label][0])
                bold = {m for m in found if _cannot_be_told(own[m], own[best], quantity.name)}
            for label, mean in found.items():
                value, mcse = (
                    f"{x:z.3f}" if quantity.of and not pd.isna(x) else number(quantity.name, x)
                    for x in mean
                )
                cells[data, label] = Cell(value, mcse, label in bold)
        return cells


def quantities(settings: list[SettingResults]) -> dict[str, list[Quantity]]:
    """Every name that a table of this run can show, with what it stands for."""
    present = {name for setting in settings for name in setting.tables["summary"].metric}
    found = {n: [Quantity(n, m.label)] for n, m in metric_facts(settings).items() if n in present}
    found["seconds"] = [Quantity("seconds", "Seconds")]
    rows = pd.concat([setting.tables["performance"] for setting in settings])
    rows = rows[rows.t.isna()].drop_duplicates(["name", "measure"])
    for estimand, name, measure in zip(rows.estimand, rows.name, rows.measure, strict=True):
        subject = "curves" if name == ALL_CURVES else name
        rms = "RMS " * (estimand == "curve" and measure in ("bias", "empirical_se"))
        label = MEASURES[measure]
        label = f"{rms}{label[0].lower()}{label[1:]}" if rms else label
        quantity = Quantity(measure, f"{label}, {subject}", name)
        found[f"{measure}:{subject}"] = [quantity]
        if estimand == "beta":
            found.setdefault(f"{measure}:beta", []).append(quantity)
    return found


def _reaching(settings: list[SettingResults], method: str) -> list[str]:
    """The varied `fit.` keys that reach this method."""
    params = [m["params"] for s in settings for m in s.record["methods"] if m["name"] == method]
    return [
        key
        for key in settings[0].columns
        if key.startswith("fit.") and len({repr(own.get(short(key))) for own in params}) > 1
    ]


def _values(source: Source, metric: str) -> pd.Series:
    rows = source.setting.rows("replicates", source.stage)
    return rows.set_index("replicate").reindex(columns=[metric])[metric]


def _mean(source: Source, quantity: Quantity) -> tuple[float, float] | None:
    if quantity.name == "seconds":
        mean = mean_of(_values(source, "seconds"))
        return (mean.value, mean.standard_error) if mean.size else None
    if quantity.of:
        rows = source.setting.rows("performance", source.stage)
        rows = rows[(rows.name == quantity.of) & (rows.measure == quantity.name) & rows.t.isna()]
    else:
        rows = source.setting.rows("summary", source.stage)
        rows = rows[rows.metric == quantity.name]
    return (rows.value.iloc[0], rows.mcse.iloc[0]) if len(rows) else None


def _cannot_be_told(source: Source, best: Source, metric: str) -> bool:
    if source is best:
        return True
    difference = mean_of(_values(source, metric) - _values(best, metric), source.setting.overlap)
    return difference.value == 0 or difference.lower <= 0 <= difference.upper
