"""Whether a run's record agrees with itself, as it does not after a file was cut or edited."""

import math
from typing import Any

import pandas as pd


def disagreement(
    config: dict[str, Any], replicates: pd.DataFrame, summary: pd.DataFrame
) -> str | None:
    """The first sign that the fits are not those that were planned and summarized."""
    setting = list(config["cells"][0]["setting"])
    if not config["run"].get("missing"):
        counts = replicates.groupby([*setting, "method"]).replicate.nunique().to_dict()
        for cell in config["cells"]:
            wanted = cell.get("replicates", config.get("replicates"))
            for method in cell["methods"]:
                key = (*(cell["setting"].get(name) for name in setting), method["name"])
                if (found := counts.get(key, 0)) != wanted:
                    return (
                        f"replicates.csv has {found} of the {wanted} fits of {key[-1]} in {key[0]}"
                    )
    stage = [*setting, "method", "weighted"]
    # Stability belongs to all replicates together, and the other columns are not metrics.
    metrics = replicates.columns.difference([*stage, "replicate", "converged", "seconds"])
    metrics = metrics.drop(["error", "warnings"])
    rows = replicates.set_index(stage)[metrics].rename_axis(columns="metric").stack().dropna()
    groups = rows.groupby(level=[*stage, "metric"])
    means, sizes = groups.mean().to_dict(), groups.size().to_dict()
    largest = rows.abs().groupby(level=[*stage, "metric"]).max().to_dict()
    stated = summary.set_index([*stage, "metric"])
    for key, value, size in zip(stated.index, stated.value, stated.replicates, strict=True):
        if key[-1] != "stability" and not (
            sizes.pop(key, 0) == size
            and math.isclose(value, means[key], abs_tol=1e-8 * largest[key])
        ):
            return f"summary.csv and replicates.csv differ on {key[-1]} of {key[-3]} in {key[0]}"
    return next((f"summary.csv lacks {key[-1]} of {key[-3]} in {key[0]}" for key in sizes), None)
