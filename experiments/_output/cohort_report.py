"""The `report.html` of a run on real cohorts."""

from pathlib import Path
from typing import Any

import yaml

from sivc._pages import render_page

from .._folder.run import Run
from .cohort_standings import Board, cohort_name
from .cohort_tables import caption, standings_rows
from .layout import lay_out
from .view import SettingResults, shown_metrics

_MOST_FEATURES = 8


def cohort_report(
    run: Run, settings: list[SettingResults], boards: list[Board], images: dict[str, bytes]
) -> str:
    methods = {
        method["label"]: method.get("description", "")
        for setting in settings
        for method in setting.record["methods"]
    }
    return render_page(
        Path(__file__).with_name("cohort_report.html"),
        config=run.config,
        config_text=yaml.safe_dump(
            run.config, sort_keys=False, allow_unicode=True, default_flow_style=None
        ),
        images=images,
        boards=[
            {"caption": caption(board), "rows": standings_rows(board), "board": board}
            for board in boards
        ],
        cohorts=[_cohort(setting) for setting in settings],
        metrics=shown_metrics(settings).values(),
        methods={label: text for label, text in methods.items() if text},
        failures=[
            [cohort_name(setting), method, error, ", ".join(map(str, replicates))]
            for setting in settings
            for method, error, replicates in setting.failures
        ],
        warnings=[
            [cohort_name(setting), setting.labels[w.method], w.replicates, w.example]
            for setting in settings
            for w in setting.tables["warnings"].itertuples()
        ],
    )


def _cohort(setting: SettingResults) -> dict[str, Any]:
    often = {}
    for stage, label in setting.stages.items():
        rows = setting.rows("selection", stage).head(_MOST_FEATURES)
        if len(rows):
            often[label] = ", ".join(
                f"{r.feature} ({100 * r.selected:.0f} %)" for r in rows.itertuples()
            )
    return {
        "name": cohort_name(setting),
        "n": setting.record["n"],
        "p": setting.columns["p"],
        **setting.record["cohort"],
        "table": lay_out([setting], 1)[0],
        "often": often,
    }
