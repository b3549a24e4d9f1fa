"""Plots of what the model estimates: effects along the index, and the index itself."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from sivc._core.arrays import Vector
from sivc._messages import quoted, shortened, suggestion
from sivc._plots.common import (
    BLUE,
    GREY,
    axes,
    draw_curve,
    effect_scale,
    places_to_draw,
    require,
    unwrap,
)


def plot_effect(
    model: Any,
    X: Any,
    feature: str,
    *,
    which_index: int = 0,
    level: float = 0.9,
    ax: Axes | None = None,
) -> Axes:
    """Plot a feature's effect against the index, with the samples' index values beneath.

    Parameters
    ----------
    model : estimator or pipeline
        A fitted ``SIVC…`` or ``SpikeSlab…`` model.
    X : DataFrame or array
        The samples whose index values to mark; the curve spans the central 98 % of them, and
        leaves out any wide gap between them.
    feature : str
        One of the estimator's ``features_``.
    which_index : int, default=0
        Of several indices, the one to plot, counting from 0.
    level : float, default=0.9
        The probability of the pointwise band, for an estimator that has bands.
    ax : matplotlib.axes.Axes, optional
        Where to draw.

    Examples
    --------
    >>> from sivc import SIVCCox, datasets, plots
    >>> X, y = datasets.make_cohort(n_features=8)
    >>> model = SIVCCox(index=["age", "stage"], linear=["male"]).fit(X, y)
    >>> plots.plot_effect(model, X, "GENE4").get_title()
    'GENE4'
    """
    estimator, values, t = _along_index(model, X, which_index)
    if feature not in estimator.features_:
        raise ValueError(
            f"{quoted(feature)} is no feature. " + suggestion(str(feature), estimator.features_)
        )
    band = None
    if hasattr(estimator, "coefficient_bands"):
        band = [side[feature] for side in estimator.coefficient_bands(t, level=level)]
    curve = estimator.coefficient_functions(t, which_index=which_index)[feature]
    ax = _draw_curve(axes(ax), t, curve, band, values)
    ax.set_title(shortened(feature), parse_math=False)
    ax.set_ylabel(f"Effect on {effect_scale(estimator)}, per unit")
    return ax


def plot_main_function(
    model: Any, X: Any, *, which_index: int = 0, level: float = 0.9, ax: Axes | None = None
) -> Axes:
    """Plot g0, the index's own effect, with the samples' index values beneath.

    Where the index variables also enter linearly, g0 is the departure from that linear trend.

    Parameters
    ----------
    model : estimator or pipeline
        A fitted ``SIVC…`` or ``SpikeSlab…`` model.
    X : DataFrame or array
        The samples whose index values to mark; the curve spans the central 98 % of them, and
        leaves out any wide gap between them.
    which_index : int, default=0
        Of several indices, the one to plot, counting from 0.
    level : float, default=0.9
        The probability of pointwise bands, for an estimator that has them.
    ax : matplotlib.axes.Axes, optional
        Where to draw.

    Examples
    --------
    >>> from sivc import SIVCCox, datasets, plots
    >>> X, y = datasets.make_cohort(n_features=8)
    >>> ax = plots.plot_main_function(SIVCCox(index=["age", "stage"]).fit(X, y), X)
    """
    estimator, values, t = _along_index(model, X, which_index)
    band = estimator.main_band(t, level=level) if hasattr(estimator, "main_band") else None
    ax = _draw_curve(axes(ax), t, estimator.main_function(t, which_index=which_index), band, values)
    ax.set(title="The index's own effect, g0", ylabel=f"Effect on {effect_scale(estimator)}")
    return ax


def plot_loadings(
    model: Any, *, which_index: int = 0, level: float = 0.9, ax: Axes | None = None
) -> Axes:
    """Plot each variable's loading in the index, with an interval where the estimator has one.

    Loadings are grey when the index is not identified, and then mean nothing.

    Parameters
    ----------
    model : estimator or pipeline
        A fitted ``SIVC…`` or ``SpikeSlab…`` model.
    which_index : int, default=0
        Of several indices, the one to plot, counting from 0.
    level : float, default=0.9
        The probability of the intervals, for an estimator that has them.
    ax : matplotlib.axes.Axes, optional
        Where to draw.

    Examples
    --------
    >>> from sivc import SIVCCox, datasets, plots
    >>> X, y = datasets.make_cohort(n_features=8)
    >>> ax = plots.plot_loadings(SIVCCox(index=["age", "stage"]).fit(X, y))
    """
    estimator, _ = unwrap(model)
    require(estimator, "beta_", "model with an index")
    names, beta, identified = _index_of(estimator, which_index)
    ax, rows = axes(ax), np.arange(len(names))
    colour = BLUE if identified else GREY
    ax.axvline(0, color=GREY, linewidth=0.8)
    ax.plot(beta, rows, "o", color=colour)
    if hasattr(estimator, "beta_intervals"):
        intervals = estimator.beta_intervals(level=level)
        ax.hlines(rows, intervals["lower"], intervals["upper"], color=colour)
    ax.set_xticks([-1, -0.5, 0, 0.5, 1])
    ax.set_yticks(rows, [shortened(name) for name in names], parse_math=False)
    ax.set(xlim=(-1.05, 1.05), ylim=(len(names) - 0.4, -0.6), xlabel="Loading (standardized)")
    ax.set_title("Index loadings" if identified else "Index loadings (not identified)")
    return ax


def _index_of(estimator: Any, index: int) -> tuple[list[str], Vector, bool]:
    """The variables and loadings of one index, and whether it is identified."""
    parts = (estimator.index_names_, estimator.beta_, estimator.index_identified_)
    indices = list(zip(*parts, strict=True)) if isinstance(estimator.beta_, tuple) else [parts]
    return indices[estimator._number(index)]


def _along_index(model: Any, X: Any, index: int) -> tuple[Any, Vector, Vector]:
    estimator, X = unwrap(model, X)
    require(estimator, "beta_", "model with an index")
    values = estimator.index_values(X, which_index=index)
    return estimator, values, places_to_draw(values, 120)


def _draw_curve(ax: Axes, t: Vector, curve: Any, band: Any, values: Vector) -> Axes:
    ax.axhline(0, color=GREY, linewidth=0.8)
    draw_curve(ax, t, curve, band, values)
    ax.margins(y=0.12)
    # At most a few thousand marks, evenly through the ranks, keep a large cohort's file small.
    marks = np.sort(values)[:: len(values) // 2000 + 1]
    rug = {"color": "black", "alpha": 0.3, "markersize": 8, "markeredgewidth": 0.7}
    ax.plot(marks, np.full(len(marks), 0.025), "|", transform=ax.get_xaxis_transform(), **rug)  # type: ignore[arg-type]
    ax.set_xlabel("Index")
    return ax
