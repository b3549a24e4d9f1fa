"""`python -m sivc_study.coverage FOLDER` judges a run of `study=coverage` against its targets."""

import argparse
import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

from ._errors import StudyError
from ._folder.run import Run, load_run
from ._output.markdown import markdown_table

_FACTORS = {
    "data.feature_distribution": "shape",
    "p": "p",
    "data.modifiers": "modifiers",
    "data.outcome": "outcome",
}
_TARGETS = {"bias": (-0.15, 0.15), "coverage": (0.8, 1.0), "width": (0.0, 1.5)}
_CHECKS = ("constant", "varying", "prediction", "survival")
_METRICS = [f"{check}_{measure}" for check in _CHECKS for measure in _TARGETS]


def coverage_tables(run: Run) -> str:
    """For each method, in Markdown: the means by each factor, and the cells that miss a target."""
    cells = run.summary[run.summary.metric.isin(_METRICS)].rename(columns=_FACTORS)
    if cells.empty:
        raise StudyError(f"{run.folder} has none of the metrics that study=coverage asks for.")
    factors = [name for name in _FACTORS.values() if name in cells]
    blocks = []
    for (method, weighted), own in cells.groupby(["method", "weighted"], sort=False):
        fits = run.replicates.query("method == @method and weighted == @weighted")
        blocks += [
            f"{method}{', weighted' * bool(weighted)}: {len(fits):,} fits in "
            f"{fits.seconds.sum() / 60:.1f} CPU minutes, of which {(fits.error != '').sum()} "
            f"failed and {fits.converged.eq(False).sum()} did not converge.",
            markdown_table(list(_means(own, factors))),
            markdown_table(list(_misses(own, factors))),
        ]
    return "\n\n".join(
        [*blocks, "Mean (Monte Carlo standard error). † misses by over two of those."]
    )


def _means(cells: pd.DataFrame, factors: list[str]) -> Iterator[list[str]]:
    """Every cell counts alike, and has random numbers of its own."""
    metrics = [name for name in _METRICS if name in set(cells.metric)]
    yield ["cells", *(name.replace("_", " ") for name in metrics)]
    groups = [(f"{k} {v}", own) for k in factors for v, own in cells.groupby(k, sort=False)]
    for title, own in [("all", cells), *groups]:
        parts = (own[own.metric == name] for name in metrics)
        errors = ((p.value.mean(), np.sqrt((p.mcse**2).mean() / max(len(p), 1))) for p in parts)
        yield [title, *(_figure(*pair) for pair in errors)]


def _misses(cells: pd.DataFrame, factors: list[str]) -> Iterator[list[str]]:
    yield ["metric", "cells that miss", "which"]
    for name in (name for name in _METRICS if name in set(cells.metric)):
        own, measure = cells[cells.metric == name], name.partition("_")[2]
        if measure == "width" and "shape" in own:
            # The plain fit is told which twin acts, and no method can know that.
            own = own[own["shape"] != "twins"]
        low, high = _TARGETS[measure]
        own = own.assign(excess=np.maximum(low - own.value, own.value - high).round(9))
        missed = own[own.excess > 0].sort_values("excess", ascending=False, kind="stable")
        texts = [
            f"{' '.join(str(row[key]) for key in factors)}: {_figure(row['value'], row['mcse'])}"
            + " †" * (row["excess"] > 2 * row["mcse"])
            for row in missed.to_dict("records")
        ]
        yield [name.replace("_", " "), f"{len(missed)} of {len(own)}", "; ".join(texts)]


def _figure(value: float, error: float) -> str:
    if math.isnan(value):
        return ""
    return f"{value:z.2f}" + ("" if math.isnan(error) else f" ({error:.2f})")


if __name__ == "__main__":
    parser = argparse.ArgumentParser("python -m sivc_study.coverage", description=__doc__)
    parser.add_argument("folder", help="the run's folder, such as results/coverage")
    try:
        print(coverage_tables(load_run(parser.parse_args().folder)))
    except StudyError as error:
        parser.error(str(error))
