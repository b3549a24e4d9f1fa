"""Tables of results: a row for each metric, and a column for each method and stage.

The paper's own settings keep its layout, which gives each stage a section.
"""

from itertools import groupby
from typing import NamedTuple

from sivc._messages import counted

from .grid import Cell, GridRow, TableGrid
from .view import MethodStage, SettingResults, metric_names, number, stages_of

# Three settings of four methods, as in the paper, fill a page.
PAGE_COLUMNS = 12
LEGEND = "Mean (Monte Carlo standard error)"


def lay_out(settings: list[SettingResults], columns: int) -> list[TableGrid]:
    """A table for each scenario, with its settings side by side in at most `columns` columns."""
    tables = []
    for scenario in dict.fromkeys(setting.scenario for setting in settings):
        own = [setting for setting in settings if setting.scenario == scenario]
        for block in _blocks(own):
            across = max(columns // len(block.headings), 1)
            starts = range(0, len(own), across)
            tables += [_table(own[start : start + across], block) for start in starts]
    return tables


def stack(tables: list[TableGrid]) -> list[TableGrid]:
    """Join tables of one setting each into one, as far as their methods are the same."""
    stacked = []
    for heads, group in groupby(tables, key=lambda table: table.heads):
        first, *others = parts = list(group)
        rows = [GridRow((t.caption, *row.stubs), row.cells) for t in parts for row in t.rows]
        stacked.append(TableGrid(heads, rows, "All settings") if others else first)
    return stacked


class _Block(NamedTuple):
    """Columns that make one table, with the stage that fills each in each section."""

    headings: list[str]
    sections: dict[str, list[MethodStage]]
    remark: str = ""


def _blocks(settings: list[SettingResults]) -> list[_Block]:
    stages = stages_of(settings)
    staged = [method for method, weighted in stages if weighted and (method, False) in stages]
    if not staged or all(setting.tables["comparison"].empty for setting in settings):
        return [_Block(list(stages.values()), {"": list(stages)})]
    titles = {"Unweighted": False, "Weighted": True}
    sections = {title: [(m, weighted) for m in staged] for title, weighted in titles.items()}
    blocks = [_Block([settings[0].labels[method] for method in staged], sections)]
    if others := [stage for stage in stages if stage[0] not in staged]:
        blocks.append(_Block([stages[s] for s in others], {"": others}, ", one-stage methods"))
    return blocks


def _table(settings: list[SettingResults], block: _Block) -> TableGrid:
    first = settings[0]
    rows = []
    for title, stages in block.sections.items():
        columns = [_column(setting, *stage) for setting in settings for stage in stages]
        for name in [*metric_names(settings).values(), "Not converged", "Warnings", "Failed"]:
            cells = [column.get(name, Cell()) for column in columns]
            if any(cell.value not in ("", "0") for cell in cells):
                rows.append(GridRow((title, name) if title else (name,), cells))
    count = sorted({setting.replicate_count for setting in settings})
    least = f"{count[0]:,} to " if count[1:] else ""
    shown = first.title if len(settings) == 1 else first.heading
    heads = [(s.values if settings[1:] else "", head) for s in settings for head in block.headings]
    caption = f"{shown}, {least}{counted(count[-1], 'replicate')}{block.remark}"
    return TableGrid(heads, rows, caption, stub_heads=("",) * (1 + any(block.sections)))


def _column(setting: SettingResults, method: str, weighted: bool) -> dict[str, Cell]:
    rows = setting.rows("replicates", (method, weighted))
    if rows.empty:
        return {}
    failed = rows.error != ""
    counts = {
        "Not converged": (~rows.converged & ~failed).sum(),
        "Warnings": rows.warnings.sum(),
        "Failed": failed.sum(),
    }
    column = {name: Cell(str(count)) for name, count in counts.items()}
    labels = metric_names([setting])
    comparison = {r.metric: r for r in setting.rows("comparison", (method, weighted)).itertuples()}
    for row in setting.rows("summary", (method, weighted)).itertuples():
        if row.metric not in setting.metrics:
            continue
        entry = Cell(number(row.metric, row.value), number(row.metric, row.mcse))
        if paper := comparison.get(row.metric):
            note = f"[{number(row.metric, paper.published)}]{'*' * (not paper.within)}"
            entry = entry._replace(note=note, differs=not paper.within)
        column[labels[row.metric]] = entry
    return column
