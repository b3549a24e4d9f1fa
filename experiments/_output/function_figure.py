"""The figure of the coefficient functions."""

import re

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from .panels import TICK_STEPS, finish, panel_grid, stage_styles
from .view import SettingResults

_MOST_FUNCTIONS = 40


def function_figure(setting: SettingResults) -> Figure | None:
    """Each true coefficient function, with the mean estimates and the first method's spread."""
    table = setting.tables["g_functions"]
    features = list(dict.fromkeys(table.feature))[:_MOST_FUNCTIONS]
    if not features:
        return None
    curves = {stage: setting.rows("g_functions", stage) for stage in setting.stages}
    curves = {stage: rows for stage, rows in curves.items() if len(rows)}
    first = next(iter(curves))
    lead = max(stage for stage in curves if stage[0] == first[0])
    figure, panels = panel_grid(len(features), 5, len(curves) + 2, height=1.05, gaps=(0.1, 0.25))
    styles = stage_styles([setting])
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
    finish(figure, panels[0], setting.title, "Index, t", "Coefficient, g(t)")
    return figure


def _share_scales(panels: list[Axes], across: int, left: float, right: float) -> None:
    """One scale for t, and one for each row. Matplotlib's shared axes are slow to draw."""
    ticks = [
        t for t in MaxNLocator(4, steps=TICK_STEPS).tick_values(left, right) if left < t < right
    ]
    for start in range(0, len(panels), across):
        row = panels[start : start + across]
        low, high = min(p.dataLim.y0 for p in row), max(p.dataLim.y1 for p in row)
        margin = 0.06 * (high - low) or 1
        for place, panel in enumerate(row):
            panel.set_xticks(ticks)
            panel.set(xlim=(left, right), ylim=(low - margin, high + margin))
            last = start + place + across >= len(panels)
            panel.tick_params(labelleft=place == 0, labelbottom=last)


def _subscripted(match: re.Match[str]) -> str:
    return "g" + match[1].translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
