"""Figures that compare the methods: lollipop, box, nested-loop and zip plots.

Each function returns None where it would have nothing to show.
"""

import math
import textwrap
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator, NullFormatter, StrMethodFormatter

from .panels import TICK_STEPS, WIDTH, stage_styles
from .view import (
    MethodStage,
    SettingResults,
    metric_facts,
    setting_names,
    short,
    shown_metrics,
    stages_of,
    varying_factors,
)

_MOST_PANELS, _MOST_BOXES, _MOST_ZIPS = 4, 60, 6
_LEADING = ("mse", "c_index", "auc", "sen", "fdr")
_MISS = "#D55E00"


def telling_metrics(settings: list[SettingResults]) -> list[str]:
    """The metrics that take more than one value: the user's own first, then the usual leaders."""
    rows = pd.concat([setting.tables["replicates"] for setting in settings])
    names = [n for n in shown_metrics(settings) if n in rows and rows[n].nunique() > 1]
    own = [name for name in names if name in settings[0].record.get("metrics", {})]
    return list(dict.fromkeys([*own[:2], *(name for name in _LEADING if name in names), *names]))


def lollipop_figure(settings: list[SettingResults]) -> Figure | None:
    """Each method's mean with its 95 % interval: of every metric, or in every setting."""
    metrics = telling_metrics(settings)[: _MOST_PANELS if settings[1:] else None]
    if not metrics:
        return None
    figure, panels, places = _panels(settings, metrics, 0.075)
    styles = stage_styles(settings)
    for panel, metric in zip(panels, metrics, strict=True):
        points = []
        for y, setting, stage in places:
            rows = setting.rows("summary", stage)
            for row in rows[rows.metric == metric].itertuples():
                points.append((y, row.value, 1.96 * np.nan_to_num(row.mcse), styles[stage]))
        ys, value, margin, own = map(np.array, zip(*points, strict=True))
        colours = [style["color"] for style in own]
        faces = ["white" if style["ls"] == "--" else style["color"] for style in own]
        panel.hlines(ys, value - margin, value + margin, colors=colours, lw=1.3)
        panel.scatter(value, ys, s=16, c=faces, edgecolors=colours, linewidths=0.9, zorder=3)
        _scale(panel, value - margin)
        left, right = panel.get_xlim()
        panel.hlines(ys, left, value, colors=colours, lw=0.4, alpha=0.45)
        panel.set_xlim(left, right)
    figure.supxlabel("Mean ± 1.96 standard errors", fontsize=8)
    return figure


def box_figure(settings: list[SettingResults]) -> Figure | None:
    """The spread of the leading metrics over the replicates."""
    metrics = telling_metrics(settings)[:_MOST_PANELS]
    too_few = all(setting.replicate_count < 5 for setting in settings)
    if not metrics or too_few or sum(len(setting.stages) for setting in settings) > _MOST_BOXES:
        return None
    figure, panels, places = _panels(settings, metrics, 0.11)
    styles = stage_styles(settings)
    for panel, metric in zip(panels, metrics, strict=True):
        found = [(y, s.rows("replicates", stage)[metric].dropna(), stage) for y, s, stage in places]
        ys, values, stages = zip(*(one for one in found if len(one[1])), strict=True)
        drawn = panel.boxplot(
            values,
            positions=ys,
            widths=0.7,
            orientation="horizontal",
            manage_ticks=False,
            patch_artist=True,
            medianprops={"color": "black", "lw": 0.9},
            whiskerprops={"lw": 0.6},
            showcaps=False,
            flierprops={"marker": ".", "ms": 2.5, "mec": "none", "mfc": "0.3"},
        )
        for box, style in zip(drawn["boxes"], map(styles.__getitem__, stages), strict=True):
            face = "white" if style["ls"] == "--" else (style["color"], 0.6)
            box.set(facecolor=face, edgecolor=style["color"], lw=0.8)
        _scale(panel, np.concatenate(values))
    figure.supxlabel("One value for each replicate", fontsize=8)
    return figure


def nested_loop_figure(settings: list[SettingResults]) -> Figure | None:
    """Every setting along one axis, with the factors as steps beneath (Rücker and Schwarzer)."""
    factors = varying_factors(settings)
    metrics = [m for m in telling_metrics(settings) if changes_along(settings, m)][:3]
    if len(factors) < 2 or not metrics:
        return None
    levels = {key: _ordered([setting.columns[key] for setting in settings]) for key in factors}
    settings = sorted(settings, key=lambda s: [levels[k].index(s.columns[k]) for k in factors])
    heights = [*[1.3] * len(metrics), 0.34 * len(factors)]
    figure = Figure(figsize=(WIDTH, sum(heights) + 0.6), layout="constrained")
    *panels, below = figure.subplots(len(heights), sharex=True, height_ratios=heights)
    edges, facts = np.arange(len(settings) + 1), metric_facts(settings)
    for panel, metric in zip(panels, metrics, strict=True):
        for stage, style in stage_styles(settings).items():
            panel.stairs(
                means_along(settings, stage, metric), edges, baseline=None, lw=1.1, **style
            )
        panel.set_ylabel(textwrap.fill(facts[metric].label, 20))
        panel.yaxis.set_major_locator(MaxNLocator(4, steps=TICK_STEPS))
        panel.use_sticky_edges = False
        panel.tick_params(bottom=False)
    for place, (key, own) in enumerate(levels.items()):
        steps = np.array([own.index(setting.columns[key]) for setting in settings]) / (len(own) - 1)
        below.stairs(0.42 * steps - place, edges, baseline=None, color="0.35", lw=0.9)
        text = textwrap.shorten(f"{short(key)}: {', '.join(map(str, own))}", 130, placeholder=" …")
        below.text(0, 0.5 - place, text, fontsize=7)
    below.set(xlim=(0, len(settings)), ylim=(0.9 - len(factors), 0.9))
    below.set_axis_off()
    _legend(figure, settings)
    return figure


def zip_figure(settings: list[SettingResults]) -> Figure | None:
    """Each replicate's interval for β, ranked by how far it is from the truth."""
    found = []
    for setting, name in zip(settings, setting_names(settings), strict=True):
        for stage, label in setting.stages.items():
            rows = setting.rows("estimates", stage).dropna(subset="lower")
            if rows.replicate.nunique() >= 5 and (rows.upper > rows.lower).any():
                found.append(("\n".join(filter(None, (label, name))), rows))
    if not found:
        return None
    left_out, found = len(found) > _MOST_ZIPS, found[:_MOST_ZIPS]
    across = min(max(rows.name.nunique() for _, rows in found), _MOST_PANELS)
    figure = Figure(figsize=(WIDTH, 0.4 + 1.35 * len(found)), layout="constrained")
    grid = figure.subplots(len(found), across, sharey=True, squeeze=False)
    for panels, (label, rows) in zip(grid, found, strict=True):
        parts = list(rows.groupby("name", sort=False))
        for panel, (name, own) in zip(panels, parts, strict=False):
            _zip(panel, name, own)
        for panel in panels[len(parts) :]:
            panel.remove()
        panels[0].set_ylabel("\n".join(textwrap.fill(x, 24) for x in label.split("\n")), fontsize=7)
    note = f" The first {_MOST_ZIPS} methods and settings." * left_out
    figure.supxlabel(
        f"90 % intervals for β, by centile of their distance from the truth.{note}", fontsize=8
    )
    return figure


def _zip(panel: Axes, name: str, rows: pd.DataFrame) -> None:
    truth, value, lower, upper = rows[["truth", "value", "lower", "upper"]].to_numpy().T
    # In units of the interval's own arm on that side, so that the misses are exactly the top ones.
    arm = np.where(truth > value, upper - value, value - lower)
    missed = (truth < lower) | (upper < truth)
    order = np.lexsort((np.abs(value - truth) / np.maximum(arm, 1e-12), missed))
    centiles = 100 * (np.arange(len(rows)) + 0.5) / len(rows)
    colours = np.where(missed[order], _MISS, "#56B4E9").tolist()
    panel.hlines(centiles, lower[order], upper[order], colors=colours, lw=min(60 / len(rows), 2))
    panel.axvline(truth[0], color="black", lw=0.7)
    panel.axhline(90, color="0.4", lw=0.6, ls="--")
    panel.set(title=f"{name}: {100 * (1 - missed.mean()):.0f} % cover", ylim=(0, 100))
    panel.set_yticks([0, 50, 90])
    panel.xaxis.set_major_locator(MaxNLocator(3, steps=TICK_STEPS))


def means_along(settings: list[SettingResults], stage: MethodStage, metric: str) -> np.ndarray:
    return np.array([setting.means.get((*stage, metric), np.nan) for setting in settings])


def changes_along(settings: list[SettingResults], metric: str) -> bool:
    """Whether some method's mean differs between the settings, so that its line is not flat."""
    stages = stages_of(settings)
    return any(pd.Series(means_along(settings, s, metric)).round(9).nunique() > 1 for s in stages)


def _ordered(values: list[Any]) -> list[Any]:
    distinct = list(dict.fromkeys(values))
    try:
        return sorted(distinct, key=float)
    except ValueError:
        return distinct


def _panels(
    settings: list[SettingResults], metrics: list[str], line: float
) -> tuple[Figure, list[Axes], list[tuple[float, SettingResults, MethodStage]]]:
    """A panel for each metric, and a height in all of them for each method in each setting."""
    places: list[tuple[float, SettingResults, MethodStage]] = []
    ticks, y = [], 0.0
    for setting, name in zip(settings, setting_names(settings), strict=True):
        own = [(y + at, setting, stage) for at, stage in enumerate(setting.stages)]
        if not settings[1:]:
            ticks = [(at, setting.stages[stage]) for at, _, stage in own]
        elif own:
            ticks.append((y + (len(own) - 1) / 2, name))
        places, y = places + own, y + len(own) + 1.8
    across = min(len(metrics), _MOST_PANELS)
    down = math.ceil(len(metrics) / across)
    height = 0.5 + y * (max(line, 0.3 * len(settings) / y) if settings[1:] else 0.15)
    figure = Figure(figsize=(WIDTH, min(down * height + 0.5, 40)), layout="constrained")
    panels = list(figure.subplots(down, across, squeeze=False).flat)
    facts = metric_facts(settings)
    for at, (panel, metric) in enumerate(zip(panels, metrics, strict=False)):
        panel.set(title=textwrap.fill(facts[metric].label, 24), ylim=(y - 1.9, -0.9), yticks=[])
        if at % across == 0:
            texts = [textwrap.fill(text, 28 if settings[1:] else 60) for _, text in ticks]
            panel.set_yticks([place for place, _ in ticks], texts)
            panel.tick_params(left=False)
    for panel in panels[len(metrics) :]:
        panel.remove()
    if settings[1:]:
        _legend(figure, settings)
    return figure, panels[: len(metrics)], places


def _scale(panel: Axes, values: np.ndarray) -> None:
    if 0 < 30 * values.min() <= values.max() > 1:
        panel.set_xscale("log")
        panel.xaxis.set(
            major_formatter=StrMethodFormatter("{x:g}"), minor_formatter=NullFormatter()
        )
    else:
        panel.xaxis.set_major_locator(MaxNLocator(4, steps=TICK_STEPS))


def _legend(figure: Figure, settings: list[SettingResults]) -> None:
    labels = stages_of(settings)
    keys = [
        Line2D([], [], marker="o", ms=4, lw=1, mfc="white" if own["ls"] == "--" else None, **own)
        for own in stage_styles(settings).values()
    ]
    columns = max(min(len(keys), 105 // (max(map(len, labels.values())) + 7)), 1)
    figure.legend(keys, labels.values(), loc="outside upper center", ncols=columns, fontsize=7.5)
