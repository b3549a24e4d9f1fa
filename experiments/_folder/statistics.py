"""Means over the replicates of one setting, with their Monte Carlo standard errors."""

from itertools import combinations

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from .._work.metrics import METRICS


def summarize(rows: pd.DataFrame) -> pd.DataFrame:
    """Each metric's mean over the replicates that have it."""
    records = [
        {"method": method, "weighted": weighted} | record
        for (method, weighted), metrics in _by_stage(rows).items()
        for record in _means(metrics)
    ]
    return pd.DataFrame(records)


def paired_differences(rows: pd.DataFrame) -> pd.DataFrame:
    """For every two rows of the table, the later less the earlier, on the replicates of both."""
    records = []
    for (first, earlier), (second, later) in combinations(_by_stage(rows).items(), 2):
        names = ("method", "weighted", "method_versus", "weighted_versus")
        pair = dict(zip(names, (*second, *first), strict=True))
        for record in _means(later - earlier):
            margin = stdtrit(record["replicates"] - 1, 0.975) * record["mcse"]
            interval = {"lower": record["value"] - margin, "upper": record["value"] + margin}
            records.append(pair | record | interval)
    return pd.DataFrame(records)


def _by_stage(rows: pd.DataFrame) -> dict[tuple[str, bool], pd.DataFrame]:
    groups = rows.groupby(["method", "weighted"], sort=False)
    return {stage: group.set_index("replicate")[list(METRICS)] for stage, group in groups}


def _means(metrics: pd.DataFrame) -> list[dict]:
    records = []
    for metric, column in zip(metrics.columns, metrics.to_numpy(float).T, strict=True):
        values = column[~np.isnan(column)]
        if count := len(values):
            mcse = values.std(ddof=1) / np.sqrt(count) if count > 1 else np.nan
            records.append(
                {"metric": metric, "value": values.mean(), "mcse": mcse, "replicates": count}
            )
    return records
