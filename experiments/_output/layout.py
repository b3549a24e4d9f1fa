"""Tables of results: a row for each metric, and a column for each method and stage.

The paper's own settings keep its layout, which gives each stage a section.
"""

from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from sivc._messages import counted

from .view import MethodStage, SettingResults, metric_names, number

# Three settings of four methods, as in the paper, fill a page.
PAGE_COLUMNS = 12
LEGEND = "Mean (Monte Carlo standard error)"


class Estimate(NamedTuple):
    value: str = ""
    mcse: str = ""
    published: str = ""
    differs: bool = False


class Section(NamedTuple):
    title: str
    rows: list[tuple[str, list[Estimate]]]


@dataclass(frozen=True)
class ResultTable:
    """`groups` holds each setting's heading, with the labels of its methods."""

    title: str
    groups: list[tuple[str, list[str]]]
    sections: list[Section]


def lay_out(settings: list[SettingResults], columns: int) -> list[ResultTable]:
    """A table for each scenario, with its settings side by side in at most `columns` columns."""
    tables = []
    for scenario in dict.fromkeys(setting.scenario for setting in settings):
        own = [setting for setting in settings if setting.scenario == scenario]
        for block in _blocks(own):
            across = max(columns // len(block.headings), 1)
            starts = range(0, len(own), across)
            tables += [_table(own[start : start + across], block) for start in starts]
    return tables


def stack(tables: list[ResultTable]) -> list[ResultTable]:
    """Join tables of one setting each into one, as far as their methods are the same."""
    stacked = []
    for _, group in groupby(tables, key=lambda table: table.groups[0][1]):
        first, *others = parts = list(group)
        sections = [
            Section(": ".join(filter(None, (table.title, section.title))), section.rows)
            for table in parts
            for section in table.sections
        ]
        stacked.append(ResultTable("All settings", first.groups, sections) if others else first)
    return stacked


class _Block(NamedTuple):
    """Columns that make one table, with the stage that fills each in each section."""

    headings: list[str]
    sections: dict[str, list[MethodStage]]
    remark: str = ""


def _blocks(settings: list[SettingResults]) -> list[_Block]:
    stages = {stage: label for setting in settings for stage, label in setting.stages.items()}
    staged = [method for method, weighted in stages if weighted and (method, False) in stages]
    if not staged or all(setting.tables["comparison"].empty for setting in settings):
        return [_Block(list(stages.values()), {"": list(stages)})]
    titles = {"Unweighted": False, "Weighted": True}
    sections = {title: [(m, weighted) for m in staged] for title, weighted in titles.items()}
    blocks = [_Block([settings[0].labels[method] for method in staged], sections)]
    if others := [stage for stage in stages if stage[0] not in staged]:
        blocks.append(_Block([stages[s] for s in others], {"": others}, ", one-stage methods"))
    return blocks


def _table(settings: list[SettingResults], block: _Block) -> ResultTable:
    first = settings[0]
    sections = []
    for title, stages in block.sections.items():
        columns = [_column(setting, *stage) for setting in settings for stage in stages]
        names = [*metric_names(settings).values(), "Not converged", "Warnings", "Failed"]
        rows = [(name, [column.get(name, Estimate()) for column in columns]) for name in names]
        kept = [row for row in rows if any(entry.value not in ("", "0") for entry in row[1])]
        sections.append(Section(title, kept))
    count = sorted({setting.replicate_count for setting in settings})
    least = f"{count[0]:,} to " if count[1:] else ""
    shown = first.title if len(settings) == 1 else first.heading
    groups = [(s.values if len(settings) > 1 else "", block.headings) for s in settings]
    return ResultTable(
        f"{shown}, {least}{counted(count[-1], 'replicate')}{block.remark}", groups, sections
    )


def _column(setting: SettingResults, method: str, weighted: bool) -> dict[str, Estimate]:
    rows = setting.rows("replicates", (method, weighted))
    if rows.empty:
        return {}
    failed = rows.error != ""
    counts = {
        "Not converged": (~rows.converged & ~failed).sum(),
        "Warnings": rows.warnings.sum(),
        "Failed": failed.sum(),
    }
    column = {name: Estimate(str(count)) for name, count in counts.items()}
    labels = metric_names([setting])
    comparison = {r.metric: r for r in setting.rows("comparison", (method, weighted)).itertuples()}
    for row in setting.rows("summary", (method, weighted)).itertuples():
        if row.metric not in setting.metrics:
            continue
        entry = Estimate(number(row.metric, row.value), number(row.metric, row.mcse))
        if paper := comparison.get(row.metric):
            published = number(row.metric, paper.published)
            entry = entry._replace(published=published, differs=not paper.within)
        column[labels[row.metric]] = entry
    return column
