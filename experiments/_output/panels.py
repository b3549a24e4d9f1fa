"""What the figures share: a style and a grid of panels, sized for a journal's page."""

import math
from itertools import cycle
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from .view import MethodStage, SettingResults, stages_of

STYLE: Any = {
    "font.size": 8,
    "axes.titlesize": 8,
    "axes.titley": 1.0,
    "axes.titlepad": 3,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "xtick.labelsize": 7,
    "ytick.labelsize": 7,
    "xtick.major.width": 0.6,
    "ytick.major.width": 0.6,
    "legend.frameon": False,
    # Users' names stay text, and journals refuse Type 3 fonts.
    "text.parse_math": False,
    "pdf.fonttype": 42,
}
WIDTH = 7.0
# Okabe and Ito's palette, which colour-blind readers can tell apart.
_COLOURS = ("#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#666666")
_LEGEND_COLUMNS = 4
TICK_STEPS = [1, 2, 5, 10]


def stage_styles(settings: list[SettingResults]) -> dict[MethodStage, dict[str, Any]]:
    """A colour for each method; its unweighted stage is dashed."""
    stages = stages_of(settings)
    colours = dict(zip(dict.fromkeys(method for method, _ in stages), cycle(_COLOURS)))
    return {
        (method, weighted): {
            "color": colours[method],
            "ls": "--" if not weighted and (method, True) in stages else "-",
        }
        for method, weighted in stages
    }


def panel_grid(
    count: int, across: int, entries: int, height: float, gaps: tuple[float, float]
) -> tuple[Figure, list[Axes]]:
    """Panels at fixed distances in inches, which is several times faster than a layout engine."""
    across = min(across, count)
    down = math.ceil(count / across)
    top = 0.52 + 0.16 * math.ceil(entries / _LEGEND_COLUMNS)
    total = top + down * (height + gaps[1]) + 0.2
    figure = Figure(figsize=(WIDTH, total))
    width = (WIDTH - 0.8 + gaps[0]) / across - gaps[0]
    panels = []
    for row, column in (divmod(place, across) for place in range(count)):
        left = 0.62 + column * (width + gaps[0])
        low = total - top - height - row * (height + gaps[1])
        panels.append(figure.add_axes((left / WIDTH, low / total, width / WIDTH, height / total)))
        panels[-1].yaxis.set_major_locator(MaxNLocator(5, steps=TICK_STEPS))
    return figure, panels


def finish(figure: Figure, keyed: Axes, title: str, xlabel: str, ylabel: str) -> None:
    height = figure.get_figheight()
    figure.text(0.53, 1 - 0.08 / height, title, ha="center", va="top", weight="bold")
    figure.text(0.53, 0.06 / height, xlabel, ha="center", va="bottom")
    figure.text(0.06 / WIDTH, 0.47, ylabel, rotation=90, va="center")
    handles, labels = keyed.get_legend_handles_labels()
    # Long names of variants would run off the page.
    size = min(7.5, 190 / max(map(len, labels)))
    anchor = (0.53, 1 - 0.2 / height)
    columns = min(_LEGEND_COLUMNS, len(labels))
    figure.legend(
        handles, labels, ncols=columns, loc="upper center", bbox_to_anchor=anchor, fontsize=size
    )
