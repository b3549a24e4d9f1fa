"""The figures of the metrics along a swept setting."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from .comparison_figures import changes_along
from .panels import finish, panel_grid, stage_styles
from .view import SettingResults, metric_names, short, shown_metrics, stages_of, varying_factors


def sweep_figures(settings: list[SettingResults]) -> Iterator[tuple[str, Figure]]:
    """For each swept setting and each combination of the others, the metrics along it."""
    factors = varying_factors(settings)
    # A scenario is an axis only when nothing else is.
    for key in [key for key in factors if key != "scenario"] or factors:
        others = [] if key == "scenario" else [k for k in settings[0].columns if k != key]
        groups: dict[str, list[SettingResults]] = {}
        for setting in settings:
            fixed = [f"{short(k)} = {setting.columns[k]}" for k in others if k != "scenario"]
            groups.setdefault(", ".join([setting.name] * bool(others) + fixed), []).append(setting)
        for title, group in groups.items():
            moving = [m for m in shown_metrics(group) if changes_along(group, m)]
            if moving:
                name = re.sub(" = |, ", "_", f"sweep_{short(key)}_{title}").rstrip("_").lower()
                yield name, _sweep_figure(group, key, title, moving)


def _sweep_figure(
    settings: list[SettingResults], key: str, title: str, metrics: list[str]
) -> Figure:
    texts = [str(setting.columns[key]) for setting in settings]
    x = pd.to_numeric(pd.Series(texts), errors="coerce").to_numpy(float)
    numeric = bool(np.isfinite(x).all())
    x = x if numeric else np.arange(len(texts), dtype=float)
    order = np.argsort(x)
    names = metric_names(settings)
    stages = stages_of(settings)
    slanted = not numeric and sum(map(len, texts)) > 20
    across = 2 if len(texts) > 8 and not numeric else 4
    below = 0.05 * min(max(map(len, texts)), 20) * slanted
    figure, panels = panel_grid(
        len(metrics), across, len(stages), height=1.2, gaps=(0.45, 0.45 + below)
    )
    for place, (stage, style) in enumerate(stage_styles(settings).items()):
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
        panel.set_title(names[metric])
        if numeric and 0 < 20 * x.min() <= x.max():
            panel.set_xscale("log")
            panel.minorticks_off()
        if not numeric or len(x) <= 5:
            slant: Any = (
                {"rotation": 45, "ha": "right", "rotation_mode": "anchor"} if slanted else {}
            )
            panel.set_xticks(x, texts, **slant)
    heading = ": ".join(filter(None, (title, "means ± 2 Monte Carlo standard errors")))
    finish(figure, panels[0], heading, short(key), "")
    return figure
