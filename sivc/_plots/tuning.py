"""The plot of how the penalties were chosen."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from sivc._plots.common import BLUE, RED, axes, require, unwrap


def plot_tuning(model: Any, *, stage: str | None = None, ax: Axes | None = None) -> Axes:
    """Plot the criterion at each pair of penalties that the search visited, and ring the choice.

    Parameters
    ----------
    model : estimator or pipeline
        A fitted ``SIVC…`` or ``Lasso…`` model. A lasso has one penalty, and gets a curve.
    stage : {"unweighted", "weighted"}, optional
        Which stage's search; by default the last.
    ax : matplotlib.axes.Axes, optional
        Where to draw.

    Examples
    --------
    >>> from sivc import SIVCCox, datasets, plots
    >>> X, y = datasets.make_cohort(n_features=8)
    >>> plots.plot_tuning(SIVCCox(index=["age", "stage"]).fit(X, y)).get_title()
    'Tuning, weighted stage'
    """
    estimator, _ = unwrap(model)
    require(estimator, "path_", "penalized model")
    stages = estimator.path_["stage"].unique().tolist()
    stage = stages[-1] if stage is None else stage
    if stage not in stages:
        raise ValueError(f"stage must be one of {stages}; got {stage!r}.")
    chosen = estimator if stage == stages[-1] else estimator.unweighted_
    path = estimator.path_[estimator.path_["stage"] == stage]
    levels = path.columns.intersection(["lambda1", "lambda2"]).tolist()
    path = path.groupby(levels, as_index=False)["criterion"].min()
    path = path[np.isfinite(path["criterion"])]
    name = chosen.criterion_name_.upper()
    ring: dict[str, Any] = {"s": 150, "facecolors": "none", "edgecolors": RED, "linewidths": 2}

    ax = axes(ax)
    surface = path[_on_log_scale(path[levels]).all(axis=1)]
    if "lambda2" in levels and len(surface):
        excess = surface["criterion"] - path["criterion"].min()
        points = ax.scatter(
            surface["lambda1"],
            surface["lambda2"],
            c=excess,
            s=45,
            marker="s",
            vmin=0,
            vmax=excess.quantile(0.8) or 1,
        )
        ax.figure.colorbar(points, ax=ax, label=f"{name} above the lowest", extend="max")
        ax.scatter(chosen.lambda1_, chosen.lambda2_, **ring)
        ax.set(xscale="log", yscale="log", ylabel="λ2 (varying effects)")
    else:
        curve = path.groupby("lambda1")["criterion"].min()
        ax.plot(curve.index, curve.to_numpy(), ".-", color=BLUE)
        ax.scatter(chosen.lambda1_, chosen.criterion_, **ring)
        logarithmic = len(curve) > 1 and _on_log_scale(curve.index).all()
        ax.set(xscale="log" if logarithmic else "linear", ylabel=name)
    ax.set(xlabel="λ1 (constant effects)", title=f"Tuning, {stage} stage")
    for axis in (ax.xaxis, ax.yaxis):
        if axis.get_scale() == "log":
            # A search often spans less than a decade, where the usual labels collide.
            span = np.geomspace(axis.get_minpos(), axis.get_data_interval()[1], 4)
            ticks = [float(f"{tick:.2g}") for tick in span]
            axis.set_ticks(ticks, [f"{tick:g}" for tick in ticks])
            axis.set_ticks([], minor=True)
    return ax


def _on_log_scale(levels: Any) -> Any:
    return np.isfinite(levels) & (levels > 0)
