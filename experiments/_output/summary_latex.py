"""`table.tex`: every metric of every method, in the paper's layout for the paper's settings."""

from dataclasses import replace

from .._config.tables import TableRequest
from .grid import TableGrid
from .latex import as_document
from .layout import LEGEND, PAGE_COLUMNS, lay_out
from .manuscript import as_label, manuscript_grid
from .view import SettingResults


def summary_latex(settings: list[SettingResults]) -> str:
    if all(len(setting.tables["comparison"]) for setting in settings):
        return as_document([_captioned(table) for table in lay_out(settings, PAGE_COLUMNS)])
    grids = []
    for scenario in dict.fromkeys(setting.scenario for setting in settings):
        own = [setting for setting in settings if setting.scenario == scenario]
        if any(len(setting.tables["summary"]) for setting in own):
            grids.append(manuscript_grid(own, TableRequest(caption="Simulation results")))
    return as_document(
        [replace(g, label=g.label.removesuffix("-by-setting-method")) for g in grids]
    )


def _captioned(table: TableGrid) -> TableGrid:
    groups = "; ".join(group for group, _ in table.groups if group)
    title = f"{table.caption} ({groups})" if groups else table.caption
    caption = f"Simulation results: {title}. {LEGEND}."
    return replace(table, caption=caption, label=f"tab:{as_label(title)}")
