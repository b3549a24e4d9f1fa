"""Adding up, replicate by replicate, what one method and stage selected and estimated."""

from collections import Counter
from typing import Any

import numpy as np

from sivc._evaluation.stability import selection_stability

from .._config.plan import PlannedSetting
from .performance import curve_performance, index_performance

Records = list[dict[str, Any]]


class RowTally:
    """What the replicates of one row of the table selected and estimated."""

    def __init__(self, setting: PlannedSetting) -> None:
        self._setting = setting
        self._selections = 0
        self._selected: Counter[str] = Counter()
        self._varying: Counter[str] = Counter()
        self._curves: list[np.ndarray] = []
        self._covered: list[np.ndarray] = []
        self.estimates: Records = []

    def add(self, replicate: int, row: dict[str, Any]) -> None:
        if row["selected"] is not None:
            self._selections += 1
            self._selected.update(row["selected"].keys())
            self._varying.update(n for n, kind in row["selected"].items() if kind == "varying")
        if row["curves"]:
            curves = [row["curves"][name] for name in self._setting.functions]
            self._curves.append(np.array(curves, dtype=np.float32))
        if "covered" in row:
            bits = [list(row["covered"][name]) for name in self._setting.functions]
            self._covered.append(np.array(bits) == "1")
        if "beta" in row:
            intervals = row.get("beta_intervals") or [(np.nan, np.nan)] * len(row["beta"])
            parts = zip(self._setting.beta.items(), row["beta"], intervals, strict=True)
            for (name, truth), value, (lower, upper) in parts:
                own = {"truth": truth, "value": value, "lower": lower, "upper": upper}
                self.estimates.append({"replicate": replicate, "name": name} | own)

    def performance(self) -> Records:
        setting, records = self._setting, index_performance(self.estimates)
        if self._curves:
            records += curve_performance(
                setting.grid, setting.functions, self._curves, self._covered
            )
        return records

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
