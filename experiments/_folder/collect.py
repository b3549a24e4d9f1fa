"""From stored replicates to tidy tables, one setting and method at a time."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd

from sivc._evaluation.scoring_warnings import ScoringWarning, direction_warning

from .._config.methods import PlannedMethod
from .._config.plan import Plan, PlannedSetting
from .._work.replicate import Result, Task
from .published import compare
from .run import COLUMNS, metric_columns
from .statistics import paired_differences, summarize
from .store import Store
from .tally import Records, RowTally

_LOST = Result(error="ResultLost: its file left the store during the run")


def collect(
    plan: Plan, store: Store, replicates: list[range], finished: bool = True
) -> dict[str, pd.DataFrame]:
    """`replicates` has each setting's own. An unfinished run has no rows for the fits it lacks."""
    parts: dict[str, list[pd.DataFrame]] = defaultdict(list)
    for setting, numbers in zip(plan.settings, replicates, strict=True):
        for name, table in _setting_tables(setting, numbers, store, finished).items():
            if len(table):
                parts[name].append(table.dropna(axis=1, how="all").assign(**setting.columns))
    return {name: pd.concat(parts[name] or [pd.DataFrame()], ignore_index=True) for name in COLUMNS}


def _setting_tables(
    setting: PlannedSetting, replicates: range, store: Store, finished: bool
) -> dict[str, pd.DataFrame]:
    records: dict[str, Records] = defaultdict(list)
    for method, job in zip(setting.methods, setting.jobs, strict=True):
        stored = ((number, store.load(Task(job, number))) for number in replicates)
        results = ((number, result or _LOST) for number, result in stored if result or finished)
        for name, rows in _method_records(setting, method, results).items():
            records[name] += [{"method": method.name} | row for row in rows]
    if not records["replicates"]:
        return {}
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
        "realised": _realised(tables["realised"]),
    }


def _realised(rows: pd.DataFrame) -> pd.DataFrame:
    """Over the data sets, each of which every method has reported."""
    facts = rows.drop_duplicates("replicate").drop(columns=["method", "replicate"], errors="ignore")
    table = {"value": facts.mean(), "lowest": facts.min(), "highest": facts.max()}
    return pd.DataFrame(table).rename_axis("quantity").reset_index()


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
    stages: dict[bool, RowTally] = defaultdict(lambda: RowTally(setting))
    notes: dict[str, dict[str, Any]] = {}
    realised: Records = []
    for number, result in results:
        common = {
            "replicate": number,
            "seconds": round(result.seconds, 4),
            "error": result.error,
            "warnings": len(result.warnings),
        }
        if result.error:
            rows += [common | {"weighted": w, "converged": False} for w in method.stages]
        else:
            realised.append({"replicate": number} | result.realised)
        for row in method.reported(result.rows):
            rows.append(common | row["metrics"] | {k: row[k] for k in ("weighted", "converged")})
            stages[row["weighted"]].add(number, row)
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
        "estimates": [{"weighted": w} | row for w in stages for row in stages[w].estimates],
        "performance": [{"weighted": w} | row for w in stages for row in stages[w].performance()],
        "realised": realised,
    }


def _topic(warning: tuple[str, str]) -> str:
    """Warnings are counted by category, but each metric that fails is named."""
    category, message = warning
    return " ".join(message.split()[:3]) if category == ScoringWarning.__name__ else category
