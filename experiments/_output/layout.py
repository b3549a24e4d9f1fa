"""The paper's layout: a column for each method, a row for each metric, a section for each stage."""

from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from sivc._messages import counted

from .view import METRIC_NAMES, SettingResults, number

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
        across = max(columns // len(own[0].labels), 1)
        tables += [_table(own[start : start + across]) for start in range(0, len(own), across)]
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


def _table(settings: list[SettingResults]) -> ResultTable:
    first = settings[0]
    staged = any(weighted for setting in settings for _, weighted in setting.stages)
    titles = {False: "Unweighted", True: "Weighted"} if staged else {False: ""}
    sections = []
    for weighted, title in titles.items():
        columns = [_column(s, method, weighted) for s in settings for method in s.labels]
        names = [*METRIC_NAMES.values(), "Not converged", "Warnings", "Failed"]
        rows = [(name, [column.get(name, Estimate()) for column in columns]) for name in names]
        kept = [row for row in rows if any(entry.value not in ("", "0") for entry in row[1])]
        sections.append(Section(title, kept))
    count = first.tables["replicates"].replicate.nunique()
    shown = first.title if len(settings) == 1 else first.title.removesuffix(f", {first.values}")
    groups = [(s.values if len(settings) > 1 else "", list(s.labels.values())) for s in settings]
    return ResultTable(f"{shown}, {counted(count, 'replicate')}", groups, sections)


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
    comparison = {r.metric: r for r in setting.rows("comparison", (method, weighted)).itertuples()}
    for row in setting.rows("summary", (method, weighted)).itertuples():
        if row.metric not in setting.metrics:
            continue
        entry = Estimate(number(row.metric, row.value), number(row.metric, row.mcse))
        if paper := comparison.get(row.metric):
            published = number(row.metric, paper.published)
            entry = entry._replace(published=published, differs=not paper.within)
        column[METRIC_NAMES[row.metric]] = entry
    return column
