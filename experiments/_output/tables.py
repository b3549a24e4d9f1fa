"""The summary as plain text and Markdown."""

import textwrap
from collections import Counter
from collections.abc import Callable
from itertools import zip_longest

import pandas as pd

from .grid import Cell, TableGrid
from .layout import LEGEND, PAGE_COLUMNS, lay_out, stack
from .markdown import cell_text, escaped, markdown_table, padded
from .view import METRIC_NAMES, SettingResults, number


def combined(settings: list[SettingResults]) -> list[TableGrid]:
    """Settings side by side where each scenario fits across a page, and else one long table."""
    tables = lay_out(settings, PAGE_COLUMNS)
    counts = Counter(setting.scenario for setting in settings)
    fits = len(counts) < len(settings) and all(len(t.groups) in counts.values() for t in tables)
    return tables if fits else stack(lay_out(settings, 1))


def legend(settings: list[SettingResults]) -> str:
    comparison = _comparison(settings)
    if any(setting.cohort for setting in settings):
        return (
            "Mean (standard error). A real cohort's folds share their training patients, so its "
            "standard errors and intervals have the correction of Nadeau and Bengio (2003)."
        )
    if comparison.empty:
        return f"{LEGEND}."
    same_data = set(settings[0].tables["replicates"].replicate) == set(range(1, 101))
    source = "published value" if same_data else "published value, from replicates 1 to 100"
    return (
        f"{LEGEND} [{source}]. {comparison.within.sum()} of {len(comparison)} published "
        "values are within two standard errors (plus rounding) of ours; * marks the others."
    )


def as_text(settings: list[SettingResults]) -> str:
    blocks = []
    for table in lay_out(settings, 1):
        heads = [textwrap.wrap(head, 15, break_long_words=False) for _, head in table.heads]
        rows = [["", *line] for line in zip_longest(*heads, fillvalue="")]
        rows += _body(table, str, indent="  ")
        lines = ["   ".join(row).rstrip() for row in padded(rows)]
        blocks.append("\n".join([table.caption, *lines]))
    return "\n\n".join([*blocks, legend(settings)])


def as_markdown(settings: list[SettingResults]) -> str:
    blocks = []
    for table in combined(settings):
        heads = [escaped(", ".join(filter(None, (method, group)))) for group, method in table.heads]
        rows = [["", *heads], *_body(table, lambda title: f"**{escaped(title)}**")]
        blocks += [f"## {escaped(table.caption)}", markdown_table(rows)]
    blocks.append(legend(settings))
    if not (comparison := _comparison(settings)).within.all():
        rows = [["Setting", "Method", "Metric", "Published", "Ours"]]
        rows += [[escaped(text) for text in row] for row in departures(comparison)]
        blocks += ["## Beyond two standard errors of the published value", markdown_table(rows)]
    return "\n\n".join(blocks) + "\n"


def departures(comparison: pd.DataFrame) -> list[list[str]]:
    return [
        [
            f"{row.scenario}, p = {row.p}",
            f"{row.method}, {'weighted' if row.weighted else 'unweighted'}",
            METRIC_NAMES[row.metric],
            number(row.metric, row.published),
            cell_text(Cell(number(row.metric, row.value), number(row.metric, row.mcse))),
        ]
        for row in comparison[~comparison.within].itertuples()
    ]


def _body(table: TableGrid, heading: Callable[[str], str], indent: str = "") -> list[list[str]]:
    """The rows as text, with a row for the title of each section."""
    lines = []
    for title, rows in table.sections:
        lines += [[heading(title)] + [""] * len(table.heads)] * bool(title)
        lines += [[indent + row.stubs[-1], *map(cell_text, row.cells)] for row in rows]
    return lines


def _comparison(settings: list[SettingResults]) -> pd.DataFrame:
    return pd.concat([setting.tables["comparison"] for setting in settings])
