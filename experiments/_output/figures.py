"""The figures, sized for a journal's page: coefficient functions, and metrics along a sweep."""

import math
import re
from collections.abc import Iterator
from itertools import cycle
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from .view import METRIC_NAMES, Setting, Stage, short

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
_WIDTH = 7.0
# Okabe and Ito's palette, which colour-blind readers can tell apart.
_COLOURS = ("#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#666666")
_MOST_FUNCTIONS = 40
_LEGEND_COLUMNS = 4
_STEPS = [1, 2, 5, 10]


def function_figure(setting: Setting) -> Figure:
    """Each true coefficient function, with the mean estimates and the first method's spread."""
    table = setting.tables["g_functions"]
    features = list(dict.fromkeys(table.feature))[:_MOST_FUNCTIONS]
    if not features:
        figure = Figure(figsize=(_WIDTH, 0.8))
        note = "there is no coefficient function that a method of this run estimates."
        figure.text(0.5, 0.5, f"{setting.title}:\n{note}", ha="center", va="center")
        return figure
    curves = {stage: setting.rows("g_functions", stage) for stage in setting.stages}
    curves = {stage: rows for stage, rows in curves.items() if len(rows)}
    first = next(iter(curves))
    lead = max(stage for stage in curves if stage[0] == first[0])
    figure, panels = _grid(len(features), 5, len(curves) + 2, height=1.05, gaps=(0.1, 0.25))
    styles = _styles([setting])
    for stage, rows in curves.items():
        for panel, (name, g) in zip(panels, rows.groupby("feature", sort=False), strict=False):
            t, label = g.t.to_numpy(), setting.stages[stage]
            if stage == first:
                panel.plot(t, g.truth.to_numpy(), color="black", lw=1.3, label="Truth")
                panel.plot(t[[0, -1]], [0, 0], color="0.8", lw=0.5, zorder=0)
                panel.set_title(re.sub(r"^x(\d+)$", _subscripted, name))
            panel.plot(t, g.value.to_numpy(), lw=1.1, label=label, **styles[stage])
            if stage == lead:
                spread, colour = f"{label}: 5–95 %", styles[stage]["color"]
                panel.fill_between(t, g.lower, g.upper, label=spread, fc=colour, alpha=0.15)
    _share_scales(panels, 5, table.t.min(), table.t.max())
    _finish(figure, panels[0], setting.title, "Index, t", "Coefficient, g(t)")
    return figure


def _share_scales(panels: list[Axes], across: int, left: float, right: float) -> None:
    """One scale for t, and one for each row. Matplotlib's shared axes are slow to draw."""
    ticks = [t for t in MaxNLocator(4, steps=_STEPS).tick_values(left, right) if left < t < right]
    for start in range(0, len(panels), across):
        row = panels[start : start + across]
        low, high = min(p.dataLim.y0 for p in row), max(p.dataLim.y1 for p in row)
        margin = 0.06 * (high - low) or 1
        for place, panel in enumerate(row):
            panel.set_xticks(ticks)
            panel.set(xlim=(left, right), ylim=(low - margin, high + margin))
            last = start + place + across >= len(panels)
            panel.tick_params(labelleft=place == 0, labelbottom=last)


def sweep_figures(settings: list[Setting]) -> Iterator[tuple[str, Figure]]:
    """For each swept setting and each combination of the others, the metrics along it."""
    keys = [k for k in settings[0].columns if len({s.columns[k] for s in settings}) > 1]
    # A scenario is an axis only when nothing else is: it may well bring its own p.
    across_scenarios = len({setting.scenario for setting in settings}) == len(settings)
    for key in ["scenario"] if keys and across_scenarios else [k for k in keys if k != "scenario"]:
        others = [] if key == "scenario" else [k for k in settings[0].columns if k != key]
        groups: dict[str, list[Setting]] = {}
        for setting in settings:
            fixed = [f"{short(k)} = {setting.columns[k]}" for k in others if k != "scenario"]
            groups.setdefault(", ".join([setting.name] * bool(others) + fixed), []).append(setting)
        for title, group in groups.items():
            if len(group) > 1 and any(len(setting.tables["summary"]) for setting in group):
                name = re.sub(" = |, ", "_", f"sweep_{short(key)}_{title}").rstrip("_").lower()
                yield name, _sweep_figure(group, key, title)


def _sweep_figure(settings: list[Setting], key: str, title: str) -> Figure:
    texts = [str(setting.columns[key]) for setting in settings]
    x = pd.to_numeric(pd.Series(texts), errors="coerce").to_numpy(float)
    numeric = bool(np.isfinite(x).all())
    x = x if numeric else np.arange(len(texts), dtype=float)
    order = np.argsort(x)
    present = {metric for setting in settings for metric in setting.metrics}
    metrics = [metric for metric in METRIC_NAMES if metric in present]
    stages = {stage: label for setting in settings for stage, label in setting.stages.items()}
    slanted = not numeric and sum(map(len, texts)) > 20
    across = 2 if len(texts) > 8 and not numeric else 4
    below = 0.05 * min(max(map(len, texts)), 20) * slanted
    figure, panels = _grid(len(metrics), across, len(stages), height=1.2, gaps=(0.45, 0.45 + below))
    for place, (stage, style) in enumerate(_styles(settings).items()):
        means = [setting.rows("summary", stage).set_index("metric") for setting in settings]
        # Categories have no order to draw a line along, so their points stand side by side.
        shift = 0 if numeric else 0.6 * ((place + 0.5) / len(stages) - 0.5)
        marks: dict[str, Any] = {
            "marker": "o",
            "ms": 3,
            "lw": 1,
            "elinewidth": 0.7,
            "label": stages[stage],
        }
        marks |= style | ({} if numeric else {"ls": "none"})
        marks["mfc"] = "white" if style["ls"] == "--" else style["color"]
        for panel, metric in zip(panels, metrics, strict=True):
            y, mcse = (
                np.array([m[c].get(metric, np.nan) for m in means]) for c in ("value", "mcse")
            )
            panel.errorbar(x[order] + shift, y[order], 2 * np.nan_to_num(mcse[order]), **marks)
    for panel, metric in zip(panels, metrics, strict=True):
        panel.set_title(METRIC_NAMES[metric])
        if numeric and 0 < 20 * x.min() <= x.max():
            panel.set_xscale("log")
            panel.minorticks_off()
        if not numeric or len(x) <= 5:
            slant: Any = (
                {"rotation": 45, "ha": "right", "rotation_mode": "anchor"} if slanted else {}
            )
            panel.set_xticks(x, texts, **slant)
    heading = ": ".join(filter(None, (title, "means ± 2 Monte Carlo standard errors")))
    _finish(figure, panels[0], heading, short(key), "")
    return figure


def _styles(settings: list[Setting]) -> dict[Stage, dict[str, Any]]:
    """A colour for each method; its unweighted stage is dashed."""
    stages = list(dict.fromkeys(stage for setting in settings for stage in setting.stages))
    colours = dict(zip(dict.fromkeys(method for method, _ in stages), cycle(_COLOURS)))
    return {
        (method, weighted): {
            "color": colours[method],
            "ls": "--" if not weighted and (method, True) in stages else "-",
        }
        for method, weighted in stages
    }


def _grid(
    count: int, across: int, entries: int, height: float, gaps: tuple[float, float]
) -> tuple[Figure, list[Axes]]:
    """Panels at fixed distances in inches, which is several times faster than a layout engine."""
    across = min(across, count)
    down = math.ceil(count / across)
    top = 0.52 + 0.16 * math.ceil(entries / _LEGEND_COLUMNS)
    total = top + down * (height + gaps[1]) + 0.2
    figure = Figure(figsize=(_WIDTH, total))
    width = (_WIDTH - 0.8 + gaps[0]) / across - gaps[0]
    panels = []
    for row, column in (divmod(place, across) for place in range(count)):
        left = 0.62 + column * (width + gaps[0])
        low = total - top - height - row * (height + gaps[1])
        panels.append(figure.add_axes((left / _WIDTH, low / total, width / _WIDTH, height / total)))
        panels[-1].yaxis.set_major_locator(MaxNLocator(5, steps=_STEPS))
    return figure, panels


def _finish(figure: Figure, keyed: Axes, title: str, xlabel: str, ylabel: str) -> None:
    height = figure.get_figheight()
    figure.text(0.53, 1 - 0.08 / height, title, ha="center", va="top", weight="bold")
    figure.text(0.53, 0.06 / height, xlabel, ha="center", va="bottom")
    figure.text(0.06 / _WIDTH, 0.47, ylabel, rotation=90, va="center")
    handles, labels = keyed.get_legend_handles_labels()
    # Long names of variants would run off the page.
    size = min(7.5, 190 / max(map(len, labels)))
    anchor = (0.53, 1 - 0.2 / height)
    columns = min(_LEGEND_COLUMNS, len(labels))
    figure.legend(
        handles, labels, ncols=columns, loc="upper center", bbox_to_anchor=anchor, fontsize=size
    )


def _subscripted(match: re.Match[str]) -> str:
    return "g" + match[1].translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
