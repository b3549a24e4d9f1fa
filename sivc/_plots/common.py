"""What the plots share."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import LogLocator, MaxNLocator, NullLocator
from sklearn.pipeline import Pipeline

from sivc._catalog.methods import own_estimators
from sivc._core.arrays import Matrix, Vector
from sivc._messages import shortened

FEW_VALUES = 10  # which are drawn as points, since nobody lies between them
_WIDE_GAP = 0.15  # of the range that is drawn
BLUE, RED, GREY = "#1f5f8b", "#c8553d", "#7a7f87"


def unwrap(model: Any, X: Any = None) -> tuple[Any, Any]:
    """The estimator, and X as it reaches the estimator."""
    if not isinstance(model, Pipeline):
        return model, X
    return model[-1], model[:-1].transform(X) if X is not None and len(model) > 1 else X


def require(estimator: Any, attribute: str, what: str) -> None:
    if not hasattr(estimator, attribute):
        raise ValueError(
            f"This plot needs a fitted {what}, which this {type(estimator).__name__} is not."
        )


def effect_scale(estimator: Any) -> str:
    """What the linear predictor measures."""
    return next(
        family.scale for cls, family in own_estimators().items() if isinstance(estimator, cls)
    )


def axes(ax: Axes | None) -> Axes:
    if ax is None:
        # Only here, since pyplot chooses a backend and keeps its figures alive.
        from matplotlib import pyplot

        ax = pyplot.subplots(figsize=(5, 3.6), layout="constrained")[1]
    ax.spines[["top", "right"]].set_visible(False)
    return ax


def gaps(values: Vector) -> Matrix:
    """Two rows: the ends of each wide stretch that holds no patient."""
    distinct, (low, high) = np.unique(values), np.quantile(values, [0.01, 0.99])
    return np.array([distinct[:-1], distinct[1:]])[:, np.diff(distinct) > _WIDE_GAP * (high - low)]


def places_to_draw(values: Vector, count: int) -> Vector:
    """Points over the central 98 % of the patients, but none where there is no patient."""
    if len(distinct := np.unique(values)) <= FEW_VALUES:
        return distinct
    (low, high), (starts, ends) = np.quantile(values, [0.01, 0.99]), gaps(values)
    points = np.linspace(low, high, count)
    inside = (starts < points[:, None]) & (points[:, None] < ends)
    edges = np.array([starts, ends])[:, inside.any(axis=0)]
    return np.union1d(points[~inside.any(axis=1)], edges)


def draw_curve(ax: Axes, points: Vector, curve: Any, band: Any, values: Vector) -> None:
    """A curve with any band, broken wherever the patients' `values` leave a gap."""
    is_few = len(np.unique(values)) <= FEW_VALUES
    runs = np.arange(len(points)) if is_few else np.searchsorted(gaps(values)[0], points)
    for own in (runs == run for run in np.unique(runs)):
        ends = [] if band is None else [np.asarray(side)[own] for side in band]
        if ends and own.sum() > 1:
            ax.fill_between(points[own], *ends, color=BLUE, alpha=0.18, linewidth=0)
        elif ends:
            ax.vlines(points[own], *ends, color=BLUE)
        style = "-" if own.sum() > 1 else "o"
        ax.plot(points[own], np.asarray(curve)[own], style, color=BLUE, linewidth=2)


def effect_axis(ax: Axes, which: str, label: str, is_ratio: bool) -> None:
    """Mark "no effect" on the "x" or the "y" axis. Ratios get a log scale with plain numbers."""
    axis = getattr(ax, f"{which}axis")
    if is_ratio:
        ax.set(**{f"{which}scale": "log"})
    (ax.axvline if which == "x" else ax.axhline)(int(is_ratio), color=GREY, linewidth=0.8)
    if is_ratio:
        low, high = axis.get_data_interval()
        span = max(high, 1) / min(low, 1)
        steps = {7: (1, 1.5, 2, 3, 5, 7), 20: (1, 2, 3, 5), 300: (1, 3), np.inf: (1,)}
        ticks = LogLocator(subs=next(own for most, own in steps.items() if span <= most))
        axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]) if span < 2.8 else ticks)
        axis.set_major_formatter("{x:g}")
        axis.set_minor_locator(NullLocator())
    axis.set_label_text(shortened(label), parse_math=False)
