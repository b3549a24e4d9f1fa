"""`report.html`: a whole run on one page that needs no network and no script."""

from pathlib import Path
from typing import Any

import yaml

from sivc._pages import render_page

from .._folder.run import Run
from . import tables
from .view import SettingResults, metric_names, number

_MOST_NOISE = 5


def as_html(
    run: Run, settings: list[SettingResults], functions: list[bytes], sweeps: list[bytes]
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
        settings=[
            {
                "title": setting.title,
                "functions": image,
                "differences": _differences(setting),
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


def _differences(setting: SettingResults) -> dict[str, Any]:
    """Every row of the table less the first method's last stage."""
    stages = setting.stages
    reference = max(stage for stage in stages if stage[0] == next(iter(stages))[0])
    found: dict[tuple[str, bool], dict[str, dict[str, Any]]] = {}
    for row in setting.tables["differences"].itertuples():
        pair = (row.method, row.weighted), (row.method_versus, row.weighted_versus)
        if reference in pair and row.metric in setting.metrics:
            other, sign = (pair[0], 1) if pair[1] == reference else (pair[1], -1)
            lower, upper = sorted((sign * row.lower, sign * row.upper))
            found.setdefault(other, {})[row.metric] = {
                "value": number(row.metric, sign * row.value, "+"),
                "interval": [number(row.metric, end) for end in (lower, upper)],
                "excludes_zero": lower > 0 or upper < 0,
            }
    others = [stage for stage in stages if stage in found]
    names = metric_names([setting])
    rows = [(name, [found[o].get(metric) for o in others]) for metric, name in names.items()]
    return {
        "reference": stages[reference],
        "columns": [stages[other] for other in others],
        "rows": [row for row in rows if any(row[1])],
    }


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
