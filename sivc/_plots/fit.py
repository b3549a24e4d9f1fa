"""Plots of predictions against the outcome."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from sivc._checks.labels import warn_of_row_labels
from sivc._plots.common import BLUE, GREY, axes, unwrap


def plot_predictions(model: Any, X: Any, y: ArrayLike, *, ax: Axes | None = None) -> Axes:
    """Plot observed against predicted outcomes; for a binary one, by tenth of predicted risk.

    Parameters
    ----------
    model : estimator or pipeline
        A fitted model of a continuous, binary or count outcome.
    X, y : DataFrame or array
        The samples and their outcome.
    ax : matplotlib.axes.Axes, optional
        Where to draw.

    Examples
    --------
    >>> from sivc import SIVCRegressor, datasets, plots
    >>> X, y = datasets.make_cohort(n_features=8, outcome="gaussian")
    >>> ax = plots.plot_predictions(SIVCRegressor(index=["age", "stage"]).fit(X, y), X, y)
    """
    warn_of_row_labels(X=X, y=y)
    estimator, X = unwrap(model, X)
    if hasattr(estimator, "predict_risk"):
        raise ValueError("For a survival model, use plot_risk_groups.")
    ax = axes(ax)
    if hasattr(estimator, "predict_proba"):
        risk = pd.Series(estimator.predict_proba(X)[:, 1])
        tenths = (risk.rank(method="min") - 1) * 10 // len(risk)
        observed = pd.Series(np.ravel(y) == estimator.classes_[1]).groupby(tenths).mean()
        ax.plot(risk.groupby(tenths).mean().to_numpy(), observed.to_numpy(), "o-", color=BLUE)
        ax.set(xlabel="Predicted probability", ylabel="Observed share")
        ax.set(xlim=(-0.02, 1.02), ylim=(-0.02, 1.02))
    else:
        ax.plot(estimator.predict(X), np.ravel(y), "o", color=BLUE, alpha=0.45, markersize=3.5)
        ax.set(xlabel="Predicted", ylabel="Observed")
    middle = float(np.mean(ax.get_xlim()))
    ax.axline((middle, middle), slope=1, color=GREY, linewidth=0.8)
    ax.set_title("Observed against predicted")
    return ax
