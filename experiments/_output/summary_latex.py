"""`table.tex`: every metric of every method, in the paper's layout for the paper's settings."""

from dataclasses import replace

from .._config.tables import TableRequest
from .grid import Cell, GridRow, TableGrid
from .latex import as_document
from .layout import LEGEND, PAGE_COLUMNS, ResultTable, lay_out
from .manuscript import as_label, manuscript_grid
from .view import SettingResults


def summary_latex(settings: list[SettingResults]) -> str:
    if all(len(setting.tables["comparison"]) for setting in settings):
        return as_document([_grid(table) for table in lay_out(settings, PAGE_COLUMNS)])
    grids = []
    for scenario in dict.fromkeys(setting.scenario for setting in settings):
        own = [setting for setting in settings if setting.scenario == scenario]
        if any(len(setting.tables["summary"]) for setting in own):
            grids.append(manuscript_grid(own, TableRequest(caption="Simulation results")))
    return as_document(
        [replace(g, label=g.label.removesuffix("-by-setting-method")) for g in grids]
    )


def _grid(table: ResultTable) -> TableGrid:
    staged = bool(table.sections[0].title)
    rows = [
        GridRow(
            (section.title, name) if staged else (name,), [Cell(e.value, e.mcse) for e in entries]
        )
        for section in table.sections
        for name, entries in section.rows
    ]
    groups = "; ".join(group for group, _ in table.groups if group)
    title = f"{table.title} ({groups})" if groups else table.title
    heads = [(group, method) for group, methods in table.groups for method in methods]
    caption = f"Simulation results: {title}. {LEGEND}."
    return TableGrid(caption, f"tab:{as_label(title)}", ("",) * (1 + staged), heads, rows)
