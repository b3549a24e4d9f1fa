"""From stored replicates to tidy tables, one setting and method at a time."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd

from sivc._evaluation.scoring_warnings import ScoringWarning, direction_warning
from sivc._evaluation.stability import selection_stability

from .._config.methods import PlannedMethod
from .._config.plan import Plan, PlannedSetting
from .._work.replicate import Result, Task
from .published import compare
from .run import COLUMNS, metric_columns
from .statistics import paired_differences, summarize
from .store import Store

Records = list[dict[str, Any]]
_LOST = Result(error="ResultLost: its file left the store during the run")


def collect(plan: Plan, store: Store) -> dict[str, pd.DataFrame]:
    parts: dict[str, list[pd.DataFrame]] = defaultdict(list)
    for setting in plan.settings:
        for name, table in _setting_tables(setting, plan.replicates, store).items():
            if len(table):
                parts[name].append(table.dropna(axis=1, how="all").assign(**setting.columns))
    return {name: pd.concat(parts[name] or [pd.DataFrame()], ignore_index=True) for name in COLUMNS}


def _setting_tables(
    setting: PlannedSetting, replicates: range, store: Store
) -> dict[str, pd.DataFrame]:
    records: dict[str, Records] = defaultdict(list)
    for method, job in zip(setting.methods, setting.jobs, strict=True):
        results = ((number, store.load(Task(job, number)) or _LOST) for number in replicates)
        for name, rows in _method_records(setting, method, results).items():
            records[name] += [{"method": method.name} | row for row in rows]
    tables = {name: pd.DataFrame(rows) for name, rows in records.items()}
    metrics = metric_columns(tables["replicates"])
    rows = tables["replicates"].reindex(
        columns=list(dict.fromkeys(COLUMNS["replicates"] + metrics))
    )
    rows = rows.astype(dict.fromkeys(metrics, float)).sort_values("replicate", kind="stable")
    summary = summarize(rows, setting.overlap)
    if records["stability"]:
        summary = pd.concat([summary, tables["stability"]], ignore_index=True)
    tables.pop("stability", None)
    tables["warnings"] = pd.DataFrame(records["warnings"] + _directions(rows, setting.overlap))
    return tables | {
        "replicates": rows,
        "summary": summary,
        "differences": paired_differences(rows, setting.overlap),
        "comparison": compare(setting, summary),
    }


def _directions(rows: pd.DataFrame, overlap: float) -> Records:
    """A warning for each method that ranks clearly worse than chance."""
    records = []
    for method, own in rows.drop_duplicates(["method", "replicate"], keep="last").groupby("method"):
        values = own["c_index"].fillna(own.get("auc", np.nan)).dropna()
        if message := direction_warning(values, overlap):
            counts = {"count": 1, "replicates": len(values), "example": message}
            records.append({"method": method, "category": ScoringWarning.__name__} | counts)
    return records


def _method_records(
    setting: PlannedSetting, method: PlannedMethod, results: Iterable[tuple[int, Result]]
) -> dict[str, Records]:
    rows: Records = []
    stages: dict[bool, _Tally] = defaultdict(lambda: _Tally(setting))
    notes: dict[str, dict[str, Any]] = {}
    for number, result in results:
        common = {
            "replicate": number,
            "seconds": round(result.seconds, 4),
            "error": result.error,
            "warnings": len(result.warnings),
        }
        if result.error:
            rows += [common | {"weighted": w, "converged": False} for w in method.stages]
        for row in result.rows[-1:] if method.stages == (True,) else result.rows:
            rows.append(common | row["metrics"] | {k: row[k] for k in ("weighted", "converged")})
            stages[row["weighted"]].add(row)
        for topic, count in Counter(map(_topic, result.warnings)).items():
            category, example = next(own for own in result.warnings if _topic(own) == topic)
            blank = {"category": category, "count": 0, "replicates": 0, "example": example}
            note = notes.setdefault(topic, blank)
            note["count"] += count
            note["replicates"] += 1
    return {
        "replicates": rows,
        "warnings": list(notes.values()),
        "selection": [{"weighted": w} | row for w in stages for row in stages[w].selection()],
        "stability": [{"weighted": w} | row for w in stages for row in stages[w].stability()],
        "g_functions": [{"weighted": w} | row for w in stages for row in stages[w].functions()],
    }


def _topic(warning: tuple[str, str]) -> str:
    """Warnings are counted by category, but each metric that fails is named."""
    category, message = warning
    return " ".join(message.split()[:3]) if category == ScoringWarning.__name__ else category


class _Tally:
    """What the replicates of one row of the table selected and estimated."""

    def __init__(self, setting: PlannedSetting) -> None:
        self._setting = setting
        self._selections = 0
        self._selected: Counter[str] = Counter()
        self._varying: Counter[str] = Counter()
        self._curves: list[np.ndarray] = []

    def add(self, row: dict[str, Any]) -> None:
        if row["selected"] is not None:
            self._selections += 1
            self._selected.update(row["selected"].keys())
            self._varying.update(n for n, kind in row["selected"].items() if kind == "varying")
        if row["curves"]:
            curves = [row["curves"][name] for name in self._setting.functions]
            self._curves.append(np.array(curves, dtype=np.float32))

    def selection(self) -> Records:
        """Every signal, then every other feature that was ever selected, most often first."""
        signals = self._setting.signals
        names = dict.fromkeys([*signals, *(name for name, _ in self._selected.most_common())])
        return [
            {
                "feature": name,
                "truth": signals.get(name, "unknown" if self._setting.cohort else "zero"),
                "selected": self._selected[name] / self._selections,
                "selected_varying": self._varying[name] / self._selections,
            }
            for name in (names if self._selections else [])
        ]

    def stability(self) -> Records:
        setting, fits = self._setting, self._selections
        value = selection_stability(self._selected.values(), fits, setting.options.p)
        if np.isnan(value) or not (setting.cohort or "stability" in setting.options.metrics):
            return []
        return [{"metric": "stability", "value": value, "replicates": fits}]

    def functions(self) -> Records:
        """The mean estimate, and the 5 % and 95 % quantiles over replicates."""
        if not self._curves:
            return []
        records: Records = []
        for j, (name, truth) in enumerate(self._setting.functions.items()):
            curves = np.array([curve[j] for curve in self._curves], dtype=float)
            columns = [
                self._setting.grid,
                truth,
                curves.mean(0),
                *np.quantile(curves, [0.05, 0.95], 0),
            ]
            records += [
                dict(zip(("t", "truth", "value", "lower", "upper"), row, strict=True), feature=name)
                for row in (np.round(columns, 4).T + 0.0).tolist()
            ]
        return records
