"""Kaplan–Meier curves of groups of predicted risk."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from sivc._checks.labels import warn_of_row_labels
from sivc._core.arrays import Mask, Vector
from sivc._estimators.targets import survival_outcome
from sivc._plots.common import BLUE, GREY, RED, axes, require, unwrap

_TITLES = {
    None: "Kaplan–Meier by risk group",
    True: "Kaplan–Meier by risk group (in-sample)",
    False: "Kaplan–Meier by risk group (held out)",
}
_LINE = 12  # points


class FollowedPatients(NamedTuple):
    """Survival times, with the entry times and frequency weights that they may have."""

    time: Vector
    event: Vector
    entry: Vector
    weights: Vector

    @classmethod
    def of(cls, y: Any, entry: ArrayLike | None, weights: ArrayLike | None) -> "FollowedPatients":
        time, event = survival_outcome(y)
        return cls(
            time,
            event,
            np.full(len(time), -np.inf) if entry is None else np.asarray(entry, float),
            np.ones(len(time)) if weights is None else np.asarray(weights, float),
        )

    def take(self, rows: Mask) -> "FollowedPatients":
        return FollowedPatients(*(part[rows] for part in self))

    def kaplan_meier(self) -> tuple[Vector, Vector, Vector]:
        """The times from 0, the curve, and Greenwood's variance of its logarithm.

        lifelines would take seconds to import, and refuses some entries.
        """
        times, place = np.unique(self.time, return_inverse=True)
        entering = np.searchsorted(times, self.entry, side="right")
        entered = np.bincount(entering, self.weights, len(times))
        leaving = np.bincount(place, self.weights)
        at_risk = np.cumsum(entered[: len(times)] - leaving) + leaving
        deaths = np.bincount(place, self.weights * self.event)
        hazard = np.divide(deaths, at_risk, out=np.zeros(len(times)), where=deaths > 0)
        left = at_risk - deaths
        variance = np.cumsum(np.divide(hazard, left, out=np.zeros(len(times)), where=left > 1e-9))
        survival = np.cumprod(1 - hazard.clip(max=1))
        return np.append(0, times), np.append(1, survival), np.append(0, variance)


def plot_risk_groups(
    model: Any,
    X: Any,
    y: ArrayLike,
    *,
    groups: int = 3,
    entry: ArrayLike | None = None,
    sample_weight: ArrayLike | None = None,
    ax: Axes | None = None,
    in_sample: bool | None = None,
) -> Axes:
    """Plot Kaplan–Meier curves of equally large groups of predicted risk, with numbers at risk.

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
        Times of delayed entry, and frequency weights. The numbers shown are not weighted.
    ax : matplotlib.axes.Axes, optional
        Where to draw.
    in_sample : bool, optional
        Whether the model was fitted to these samples, which the title then says.

    Examples
    --------
    >>> from sivc import SIVCCox, datasets, plots
    >>> X, y = datasets.make_cohort(n_features=8)
    >>> model = SIVCCox(index=["age", "stage"]).fit(X, y)
    >>> plots.plot_risk_groups(model, X, y, in_sample=True).get_title()
    'Kaplan–Meier by risk group (in-sample)'
    """
    warn_of_row_labels(X=X, y=y, entry=entry, sample_weight=sample_weight)
    estimator, X = unwrap(model, X)
    require(estimator, "predict_risk", "survival model")
    if groups < 1:
        raise ValueError(f"groups must be at least 1; got {groups}.")
    follow_up = FollowedPatients.of(y, entry, sample_weight)
    return draw_risk_groups(axes(ax), estimator.predict_risk(X), follow_up, groups, in_sample)


def equal_groups(values: Vector, groups: int) -> list[Mask]:
    """The rows of each group, from the lowest values up. Ties stay together."""
    ranks = pd.Series(values).rank(method="min").to_numpy() - 1
    members = [ranks * groups // len(ranks) == group for group in range(groups)]
    return [own for own in members if own.any()]


def draw_risk_groups(
    ax: Axes, risk: Vector, follow_up: FollowedPatients, groups: int, in_sample: bool | None
) -> Axes:
    """The plot of `plot_risk_groups`, from the risks themselves."""
    members = equal_groups(risk, groups)
    middle = ["Middle"] if len(members) == 3 else [f"Group {k}," for k in range(2, len(members))]
    names = ["Low", *middle, "High"] if len(members) > 1 else ["Equal"]
    colours = LinearSegmentedColormap.from_list("risk", [BLUE, GREY, RED])
    last = follow_up.time.max()
    ticks = [t for t in MaxNLocator(6, steps=[1, 2, 5, 10]).tick_values(0, last) if 0 <= t <= last]
    _write_beneath(ax, "Number at risk", None, 0, color="black")
    for at, (name, rows) in enumerate(zip(names, members, strict=True)):
        own, colour = follow_up.take(rows), colours(at / max(len(members) - 1, 1))
        times, survival, _ = own.kaplan_meier()
        label = f"{name} risk (n = {rows.sum()}, {own.event.sum():.0f} events)"
        ax.step(times, survival, where="post", color=colour, label=label)
        censored = np.unique(own.time[own.event == 0])
        heights = survival[np.searchsorted(times, censored, side="right") - 1]
        ax.plot(censored, heights, "|", color=colour, markersize=5, markeredgewidth=0.7)
        _write_beneath(ax, name.rstrip(","), None, at + 1, color=colour)
        for tick in ticks:
            count = np.sum((own.entry <= tick) & (own.time >= tick))
            _write_beneath(ax, f"{count:,}", tick, at + 1, color=colour)
    ax.set(xlabel="Time", ylabel="Survival", ylim=(0, 1.03), xticks=ticks, title=_TITLES[in_sample])
    ax.legend(fontsize="small", framealpha=0.85, edgecolor="none")
    return ax


def _write_beneath(ax: Axes, text: str, time: float | None, line: int, color: Any) -> None:
    """Write a cell of the table under the axis; without a time, in its first column."""
    is_label = time is None
    ax.annotate(
        text,
        (time or 0, 0),
        (-42 if is_label else 0, -38 - _LINE * line),
        xycoords="axes fraction" if is_label else ("data", "axes fraction"),
        textcoords="offset points",
        ha="left" if is_label else "center",
        va="top",
        color=color,
        fontsize="small",
        annotation_clip=False,
    )
