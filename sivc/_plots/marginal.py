"""The plot of the tests of single features."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from sivc._estimators.parameters import fraction
from sivc._messages import shortened
from sivc._plots.common import BLUE, GREY, RED, axes

_MOST_MARKS, _MOST_NAMES = 600, 5


def plot_marginal(tests: pd.DataFrame, *, fdr: float = 0.1, ax: Axes | None = None) -> Axes:
    """Plot the p-values of `sivc.marginal_tests` against those that chance would give.

    Points on the diagonal are what features without an effect give. A few points above it mean a
    few strong features, and a whole curve above it means that many go with the outcome.

    Parameters
    ----------
    tests : DataFrame
        What `sivc.marginal_tests` returned.
    fdr : float, default=0.1
        Features that pass at this false discovery rate are coloured, and the strongest are named.
    ax : matplotlib.axes.Axes, optional
        Where to draw.

    Examples
    --------
    >>> from sivc import datasets, marginal_tests, plots
    >>> X, y = datasets.make_cohort()
    >>> ax = plots.plot_marginal(marginal_tests(X, y, adjust_for=["age", "stage", "male"]))
    """
    tests = tests.sort_values("p_value", kind="stable")
    tests = tests[tests["z"] != 0]
    count = len(tests)
    expected = -np.log10((np.arange(count) + 0.5) / max(count, 1))
    observed = -np.log10(np.maximum(tests["p_value"].to_numpy(), 1e-300))
    passing = tests["q_value"].to_numpy() <= fraction("fdr", fdr)
    # The weak features overlap, so a whole genome needs no mark for each.
    drawn = np.zeros(count, dtype=bool)
    drawn[np.geomspace(1, count + 1, _MOST_MARKS).astype(int)[:-1] - 1 if count else []] = True
    drawn |= count <= _MOST_MARKS

    ax = axes(ax)
    ax.axline((0, 0), slope=1, color=GREY, linewidth=0.8, label="Chance alone")
    groups = [
        (passing, RED, f"Pass at a false discovery rate of {100 * fdr:g} % ({passing.sum():,})"),
        (~passing, BLUE, f"Do not pass ({np.sum(~passing):,})"),
    ]
    for own, colour, label in groups:
        marks = expected[own & drawn], observed[own & drawn]
        ax.plot(*marks, "o", color=colour, markersize=3.5, label=label)
    right, top = expected.max(initial=1), max(observed.max(initial=1), expected.max(initial=1))
    height = np.inf
    for at in np.flatnonzero(passing)[:_MOST_NAMES]:
        height = min(observed[at], height - 0.075 * top)
        ax.annotate(
            shortened(tests["feature"].iloc[at], 18),
            (expected[at], observed[at]),
            (1.05 * right, height),
            va="center",
            fontsize="small",
            parse_math=False,
            arrowprops={"arrowstyle": "-", "color": GREY, "linewidth": 0.4, "relpos": (0, 0.5)},
        )
    ax.set(xlim=(0, 1.3 * right), ylim=(0, 1.35 * top), title="Each feature on its own")
    ax.set(xlabel="Expected by chance, −log10 p", ylabel="Observed, −log10 p")
    ax.legend(fontsize="small", frameon=False, loc="upper left")
    return ax
