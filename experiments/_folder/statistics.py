"""Means over the replicates of one setting, with their Monte Carlo standard errors.

For the folds of a real cohort, `overlap` widens them, as `mean_of` explains.
"""

from itertools import combinations

import pandas as pd

from sivc._evaluation.paired import mean_of

from .run import metric_columns


def summarize(rows: pd.DataFrame, overlap: float = 0.0) -> pd.DataFrame:
    """Each metric's mean over the replicates that have it."""
    records = [
        {"method": method, "weighted": weighted} | record
        for (method, weighted), metrics in _by_stage(rows).items()
        for record in _means(metrics, overlap)
    ]
    return pd.DataFrame(records)


def paired_differences(rows: pd.DataFrame, overlap: float = 0.0) -> pd.DataFrame:
    """For every two rows of the table, the later less the earlier, on the replicates of both."""
    records = []
    for (first, earlier), (second, later) in combinations(_by_stage(rows).items(), 2):
        names = ("method", "weighted", "method_versus", "weighted_versus")
        pair = dict(zip(names, (*second, *first), strict=True))
        records += [pair | record for record in _means(later - earlier, overlap)]
    return pd.DataFrame(records)


def _by_stage(rows: pd.DataFrame) -> dict[tuple[str, bool], pd.DataFrame]:
    groups = rows.groupby(["method", "weighted"], sort=False)
    return {stage: group.set_index("replicate")[metric_columns(rows)] for stage, group in groups}


def _means(metrics: pd.DataFrame, overlap: float) -> list[dict]:
    records = []
    for metric, column in zip(metrics.columns, metrics.to_numpy(float).T, strict=True):
        mean = mean_of(column, overlap)
        if mean.size:
            names = ("value", "mcse", "lower", "upper", "replicates")
            records.append({"metric": metric} | dict(zip(names, mean, strict=True)))
    return records
