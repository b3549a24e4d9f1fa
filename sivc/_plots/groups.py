"""Effects within groups of patients, as a forest plot."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes

from sivc._core.arrays import Matrix
from sivc._messages import shortened
from sivc._plots.common import BLUE, GREY, axes, effect_axis


def draw_forest(
    ax: Axes, groups: Sequence[str], series: Mapping[str, Matrix], label: str, is_ratio: bool
) -> None:
    """Each series has a row of (effect on η, lower, upper) for each group; the first leads."""
    ax, rows = axes(ax), np.arange(len(groups))
    for at, (name, values) in enumerate(series.items()):
        effect, lower, upper = (np.exp(values.clip(-9, 9)) if is_ratio else values).T
        heights, colour = rows + 0.26 * (at - (len(series) - 1) / 2), GREY if at else BLUE
        ax.hlines(heights, lower, upper, color=colour, linewidth=1.2 if at else 2)
        ax.plot(effect, heights, "os"[at == 0], color=colour, markersize=6 - 2 * at, label=name)
    ax.set_yticks(rows, [shortened(group, 22) for group in groups], parse_math=False)
    ax.set_ylim(len(groups) - 0.5, -0.5)
    effect_axis(ax, "x", label, is_ratio)
    if len(series) > 1:
        ax.legend(
            ncols=2, frameon=False, fontsize="small", loc="lower center", bbox_to_anchor=(0.5, 0.96)
        )
