"""`report.html`: a whole run on one page that needs no network and no script."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml

from sivc._pages import fixed, render_page

from .._config.tables import TableRequest
from .._folder.performance import ALL_CURVES
from .._folder.run import Run
from . import tables
from .comparison_figures import telling_metrics
from .description import definitions, design_in_words, realised_table
from .entries import MEASURES
from .grid import Cell, TableGrid, grid_of
from .manuscript import manuscript_grid
from .view import SettingResults, metric_names, number

_MOST_NOISE = 5


def as_html(
    run: Run,
    settings: list[SettingResults],
    functions: list[bytes | None],
    sweeps: list[bytes],
    comparisons: dict[str, bytes],
) -> str:
    scenarios = list(dict.fromkeys(setting.name for setting in settings))
    return render_page(
        Path(__file__).with_name("report.html"),
        title=settings[0].title if len(settings) == 1 else ", ".join(scenarios),
        config=run.config,
        config_text=yaml.safe_dump(
            run.config, sort_keys=False, allow_unicode=True, default_flow_style=None
        ),
        tables=tables.combined(settings),
        legend=tables.legend(settings),
        departures=tables.departures(run.comparison),
        sweeps=sweeps,
        comparisons=comparisons,
        leading=_leading(settings),
        design=design_in_words(settings, run.config),
        realised=realised_table(settings),
        definitions=definitions(settings),
        settings=[
            {
                "title": setting.title,
                "functions": image,
                "differences": _differences(setting),
                "performance": _performance(setting),
                "selection": _selection(setting),
            }
            for setting, image in zip(settings, functions, strict=True)
        ],
        timings=[row for setting in settings for row in _timings(setting)],
        failures=[
            [setting.title, method, error, ", ".join(map(str, replicates))]
            for setting in settings
            for method, error, replicates in setting.failures
        ],
        warnings=[
            [setting.title, setting.labels[w.method], w.category, w.count, w.replicates, w.example]
            for setting in settings
            for w in setting.tables["warnings"].itertuples()
        ],
    )


def _leading(settings: list[SettingResults]) -> TableGrid | None:
    """For a sweep, a short table of the leading metrics."""
    metrics = tuple(telling_metrics(settings)[:6]) if settings[1:] else ()
    return manuscript_grid(settings, TableRequest(metrics)) if metrics else None


def _differences(setting: SettingResults) -> TableGrid:
    """Every row of the table less the first method's last stage, which the caption names."""
    stages = setting.stages
    reference = max(stage for stage in stages if stage[0] == next(iter(stages))[0])
    found = {}
    for row in setting.tables["differences"].itertuples():
        pair = (row.method, row.weighted), (row.method_versus, row.weighted_versus)
        if reference in pair and row.metric in setting.metrics:
            other, sign = (pair[0], 1) if pair[1] == reference else (pair[1], -1)
            lower, upper = sorted((sign * row.lower, sign * row.upper))
            interval = " to ".join(filter(None, (number(row.metric, x) for x in (lower, upper))))
            value = number(row.metric, sign * row.value, "+")
            found[row.metric, other] = Cell(value, bold=lower > 0 or upper < 0, note=interval)
    stubs = {metric: (name,) for metric, name in metric_names([setting]).items()}
    heads = {stage: ("", label) for stage, label in stages.items()}
    return replace(grid_of(found, stubs, heads), caption=stages[reference])


def _performance(setting: SettingResults) -> list[TableGrid]:
    """A table for β with all the curves together, and one for each curve apart."""
    table = setting.tables["performance"]
    table = table[table.t.isna()]
    leading = (table.estimand == "beta") | (table.name == ALL_CURVES)
    heads = {
        (*stage, measure): (label, heading)
        for stage, label in setting.stages.items()
        for measure, heading in MEASURES.items()
    }
    parts = []
    for rows in (table[leading], table[~leading]):
        found = {}
        for row in rows.itertuples():
            name = f"β, {row.name}" if row.estimand == "beta" else row.name
            cell = Cell(fixed(row.value, 3), fixed(row.mcse, 3))
            found[name, (row.method, row.weighted, row.measure)] = cell
        parts.append(grid_of(found, {name: (name,) for name, _ in found}, heads))
    return parts if len(table) else []


def _selection(setting: SettingResults) -> dict[str, Any]:
    """Percentages for the signals, and for the noise features that were selected most."""
    table = setting.tables["selection"]
    noise = table[table.truth == "zero"].groupby("feature", sort=False).selected.sum()
    truth = dict(zip(table.feature, table.truth, strict=True))
    features = [name for name, kind in truth.items() if kind in ("constant", "varying")]
    features += list(noise.sort_values(ascending=False, kind="stable").index[:_MOST_NOISE])
    shares = {label: setting.rows("selection", stage) for stage, label in setting.stages.items()}
    blocks = {
        heading: [
            (label, (100 * rows.set_index("feature")[column].reindex(features).fillna(0)).round())
            for label, rows in shares.items()
            if len(rows)
        ]
        for column, heading in (("selected", "Selected"), ("selected_varying", "As varying"))
    }
    return {"features": [(name, truth[name]) for name in features], "blocks": blocks}


def _timings(setting: SettingResults) -> list[list[str]]:
    fits = setting.tables["replicates"].drop_duplicates(["method", "replicate"])
    seconds = fits.dropna(subset="seconds").groupby("method", sort=False).seconds
    return [
        [setting.title, setting.labels[method], *(f"{value:.2f}" for value in values)]
        for method, values in seconds.agg(["median", "max", "sum"]).iterrows()
    ]
