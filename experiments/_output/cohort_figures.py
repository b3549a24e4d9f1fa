"""The pictures of a run on real cohorts: gains over the baseline, mean ranks, and cost."""

import textwrap
from collections.abc import Iterator

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter, StrMethodFormatter

from .cohort_standings import Board, critical_difference, mean_ranks
from .panels import WIDTH

_BLUE, _ORANGE = "#0072B2", "#D55E00"
_LOSS_TO_GAIN = LinearSegmentedColormap.from_list("gain", ["#F0A070", "white", "#74B9E6"])
_ROW = 0.19  # inches
_LEAST_COHORTS = 3


def cohort_figures(boards: list[Board]) -> Iterator[tuple[str, Figure]]:
    """Each figure that has something to show, with its name."""
    compared = [board for board in boards if len(board.standings) > 1]
    if not compared:
        return
    yield "gains", _gains(compared)
    tables = {board.title: board.wide("value") for board in compared}
    if len(tables) > 1:
        tables["All outcomes"] = pd.concat(tables.values())
    ranked = {
        title: values
        for title, values in tables.items()
        if len(values) >= _LEAST_COHORTS and len(mean_ranks(values)) > 1
    }
    if ranked:
        yield "ranks", _ranks(ranked)
    yield "time", _time(compared)


def _gains(boards: list[Board]) -> Figure:
    tables = [board.wide("gain") for board in boards]
    rows = [len(table) + (len(table) > 1) for table in tables]
    figure = Figure(figsize=(WIDTH, _ROW * sum(rows) + 0.8 * len(rows)), layout="constrained")
    panels = figure.subplots(len(boards), squeeze=False, height_ratios=rows)[:, 0]
    for panel, board, table in zip(panels, boards, tables, strict=True):
        methods = board.standings.index.drop(board.baseline)
        gains = 100 * table[methods]
        is_clear = ((board.wide("lower") > 0) | (board.wide("upper") < 0))[methods].to_numpy()
        if len(gains) > 1:
            gains = pd.concat([gains, gains.mean().to_frame("Mean").T])
            panel.axhline(len(table) - 0.5, color="black", lw=0.6)
        limit = np.nanquantile(np.abs(gains), 0.95) or 1
        panel.imshow(gains, cmap=_LOSS_TO_GAIN, vmin=-limit, vmax=limit, aspect="auto")
        for (row, column), gain in np.ndenumerate(gains.to_numpy()):
            weight = "bold" if row < len(table) and is_clear[row, column] else "normal"
            text = "–" if np.isnan(gain) else f"{gain:+z.1f}".replace("-", "−")
            panel.text(column, row, text, ha="center", va="center", size=7, weight=weight)
        panel.set_xticks(range(len(methods)), [textwrap.fill(name, 10) for name in methods])
        panel.set_yticks(range(len(gains)), gains.index)
        panel.tick_params(length=0, labeltop=True, labelbottom=False)
        panel.spines[:].set_visible(False)
        title = f"{board.title}: gain in {board.metric.label} over {board.baseline}, in points"
        panel.set_title(title, loc="left", weight="bold", y=1, pad=26)
    return figure


def _ranks(tables: dict[str, pd.DataFrame]) -> Figure:
    heights = [0.16 * len(mean_ranks(values)) / 2 + 1.1 for values in tables.values()]
    figure = Figure(figsize=(WIDTH, sum(heights)), layout="constrained")
    panels = figure.subplots(len(tables), squeeze=False, height_ratios=heights)[:, 0]
    for panel, (title, values) in zip(panels, tables.items(), strict=True):
        ranks = mean_ranks(values).sort_values()
        difference = critical_difference(len(ranks), len(values))
        _critical_difference_plot(panel, ranks, difference)
        heading = (
            f"{title}: mean rank in {len(values)} cohorts; critical difference {difference:.1f}"
        )
        panel.set_title(heading, loc="left", weight="bold", y=1, pad=16)
    return figure


def _critical_difference_plot(panel: Axes, ranks: pd.Series, difference: float) -> None:
    """Demšar's diagram. A thick bar joins methods whose ranks are within the difference."""
    count, values = len(ranks), ranks.to_numpy()
    last_alike = np.searchsorted(values, values + difference) - 1
    groups = [
        (first, last)
        for first, last in enumerate(last_alike)
        if last > first and (first == 0 or last > last_alike[first - 1])
    ]
    for level, (first, last) in enumerate(groups):
        ends = values[first] - 0.04, values[last] + 0.04
        panel.plot(ends, [0.5 + 0.45 * level] * 2, color=_ORANGE, lw=2.5, solid_capstyle="butt")
    top = 0.9 + 0.45 * len(groups)
    for place, (name, rank) in enumerate(ranks.items()):
        on_left = place < count / 2
        depth, edge = top + (place if on_left else count - 1 - place), 1 if on_left else count
        panel.plot([rank, rank, edge], [0, depth, depth], color=_BLUE, lw=0.7, clip_on=False)
        text = f"{name} ({rank:.1f}) " if on_left else f" ({rank:.1f}) {name}"
        panel.text(edge, depth, text, ha="right" if on_left else "left", va="center")
    panel.set(xlim=(1, count), ylim=(top + count / 2, 0), xticks=range(1, count + 1), yticks=[])
    panel.xaxis.tick_top()
    panel.spines[:].set_visible(False)
    panel.spines["top"].set_visible(True)


def _time(boards: list[Board]) -> Figure:
    figure = Figure(figsize=(WIDTH, 2.5 * len(boards)), layout="constrained")
    for panel, board in zip(figure.subplots(len(boards), squeeze=False)[:, 0], boards, strict=True):
        table = board.standings.dropna(subset=["gain", "seconds"]).sort_values("gain")
        seconds, gains = table["seconds"].clip(lower=1e-3).to_numpy(), table["gain"].to_numpy()
        panel.axhline(0, color="#bbbbbb", lw=0.6)
        panel.plot(seconds, gains, "o", color=_BLUE, ms=4, zorder=3)
        # The names stand in a column, in the order of the gains, so that none can hide another.
        for place, name in enumerate(table.index):
            panel.annotate(
                name,
                (seconds[place], gains[place]),
                (1.03, (place + 0.5) / len(table)),
                textcoords="axes fraction",
                va="center",
                arrowprops={"arrowstyle": "-", "color": "#bbbbbb", "lw": 0.5, "relpos": (0, 0.5)},
            )
        panel.set_xscale("log")
        panel.set_xlim(seconds.min() / 4, seconds.max() * 4)
        panel.xaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
        panel.xaxis.set_minor_formatter(NullFormatter())
        panel.set_xlabel("Mean CPU seconds of a fit, with its tuning")
        panel.set_ylabel(f"Mean gain in {board.metric.label}, points")
        panel.set_title(board.title, loc="left", weight="bold")
    return figure
