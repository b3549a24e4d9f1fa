"""Plots of predictions against the outcome."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap
from numpy.typing import ArrayLike

from sivc._estimators.targets import survival_outcome
from sivc._plots.common import BLUE, GREY, RED, axes, require, unwrap


def plot_risk_groups(
    model: Any,
    X: Any,
    y: ArrayLike,
    *,
    groups: int = 3,
    entry: ArrayLike | None = None,
    sample_weight: ArrayLike | None = None,
    ax: Axes | None = None,
) -> Axes:
    """Plot Kaplan–Meier curves of equally large groups of predicted risk.

    On the training samples the groups lie further apart than they will on new ones.

    Parameters
    ----------
    model : estimator or pipeline
        A fitted survival model.
    X, y : DataFrame or array
        The samples and their survival outcome.
    groups : int, default=3
        How many groups. Tied risks stay together, which can leave fewer.
    entry, sample_weight : array, optional
        Times of delayed entry, and frequency weights.
    ax : matplotlib.axes.Axes, optional
        Where to draw.

    Examples
    --------
    >>> from sivc import SIVCCox, datasets, plots
    >>> X, y = datasets.make_cohort(n_features=8)
    >>> ax = plots.plot_risk_groups(SIVCCox(index=["age", "stage"]).fit(X, y), X, y)
    """
    estimator, X = unwrap(model, X)
    require(estimator, "predict_risk", "survival model")
    if groups < 1:
        raise ValueError(f"groups must be at least 1; got {groups}.")
    time, event = survival_outcome(y)
    weights = np.ones(len(time)) if sample_weight is None else np.asarray(sample_weight, float)
    start = np.full(len(time), -np.inf) if entry is None else np.asarray(entry, float)
    ranks = pd.Series(estimator.predict_risk(X)).rank(method="min").to_numpy() - 1
    members = [ranks * groups // len(ranks) == group for group in range(groups)]
    members = [own for own in members if own.any()]
    middle = ["Middle"] if len(members) == 3 else [f"Group {k}," for k in range(2, len(members))]
    names = ["Low", *middle, "High"] if len(members) > 1 else ["Equal"]
    colours = LinearSegmentedColormap.from_list("risk", [BLUE, GREY, RED])

    ax = axes(ax)
    for at, (name, own) in enumerate(zip(names, members, strict=True)):
        times, survival = _kaplan_meier(time[own], event[own], start[own], weights[own])
        colour = colours(at / max(len(members) - 1, 1))
        label = f"{name} risk (n = {own.sum()}, {event[own].sum():.0f} events)"
        ax.step(times, survival, where="post", color=colour, label=label)
        censored = np.unique(time[own & (event == 0)])
        heights = survival[np.searchsorted(times, censored, side="right") - 1]
        ax.plot(censored, heights, "|", color=colour, markersize=5, markeredgewidth=0.7)
    ax.set(xlabel="Time", ylabel="Survival", ylim=(0, 1.03), title="Kaplan–Meier by risk group")
    ax.legend(fontsize="small", framealpha=0.85, edgecolor="none")
    return ax


def _kaplan_meier(time: Any, event: Any, entry: Any, weights: Any) -> tuple[Any, Any]:
    """The curve from time 0. lifelines would take seconds to import, and refuses some entries."""
    times, place = np.unique(time, return_inverse=True)
    entered = np.bincount(np.searchsorted(times, entry, side="right"), weights, len(times))
    leaving = np.bincount(place, weights)
    at_risk = np.cumsum(entered[: len(times)] - leaving) + leaving
    deaths = np.bincount(place, weights * event)
    hazard = np.divide(deaths, at_risk, out=np.zeros(len(times)), where=deaths > 0)
    return np.append(0, times), np.append(1, np.cumprod(1 - hazard.clip(max=1)))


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
