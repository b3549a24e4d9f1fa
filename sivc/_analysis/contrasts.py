"""The tables that sum up a comparison."""

from itertools import combinations

import pandas as pd

from sivc._analysis.compare import MEASURES, Comparison
from sivc._evaluation.metrics import METRICS
from sivc._evaluation.paired import mean_of
from sivc._evaluation.splits import OVERLAP
from sivc._evaluation.stability import selection_stability


def summary_table(comparison: Comparison) -> pd.DataFrame:
    """Each method's mean score and size over the splits: ``summary.csv``."""
    splits = comparison.splits
    failed = splits["error"] != ""
    groups = splits.assign(failed=failed, unconverged=~splits["converged"] & ~failed).groupby(
        ["method", "metric"], sort=False
    )
    summary = groups.agg(
        value=("value", "mean"),
        sd=("value", "std"),
        ns=("ns", "mean"),
        ns_varying=("ns_varying", "mean"),
        splits=("value", "count"),
        unconverged=("unconverged", "sum"),
        failed=("failed", "sum"),
        protocol=("protocol", "first"),
        **{name: (name, "mean") for name in MEASURES if name in splits},
    ).reset_index()
    fits, selected = splits.groupby("method")["ns"].count(), comparison.selected
    summary["stability"] = [
        selection_stability(
            selected["feature"][selected["method"] == method].value_counts(),
            fits[method],
            comparison.features,
        )
        for method in summary["method"]
    ]
    return summary


def difference_table(comparison: Comparison) -> pd.DataFrame:
    """The paired difference of every two methods, with a 95 % interval: ``differences.csv``."""
    splits = comparison.splits
    values = splits.pivot(index="split", columns="method", values="value")
    metric = splits["metric"].iloc[0]
    rows = []
    for method, versus in combinations(splits["method"].unique(), 2):
        paired = (values[method] - values[versus]).dropna()
        mean = mean_of(paired, OVERLAP)
        wins = (paired < 0 if METRICS[metric].better == "lower" else paired > 0).mean()
        rows.append((method, versus, metric, mean.value, mean.lower, mean.upper, wins, mean.size))
    columns = ["method", "method_versus", "metric", "value", "lower", "upper", "wins", "splits"]
    return pd.DataFrame(rows, columns=columns)


def selection_table(comparison: Comparison) -> pd.DataFrame:
    """The share of each method's fits that selected a feature at all, and as varying."""
    fits = comparison.splits.query("error == ''").groupby("method").size()
    selected = comparison.selected
    groups = selected.assign(varying=selected["effect_type"] == "varying").groupby(
        ["method", "feature"]
    )
    table = groups["varying"].agg(selected="size", selected_varying="sum").reset_index()
    for share in ("selected", "selected_varying"):
        table[share] = table[share] / table["method"].map(fits).astype(float)
    order = {method: at for at, method in enumerate(comparison.splits["method"].unique())}
    table = table.sort_values("selected", ascending=False, kind="stable")
    return table.sort_values("method", key=lambda m: m.map(order), kind="stable", ignore_index=True)
