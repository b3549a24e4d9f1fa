"""The summary as plain text and Markdown."""

import textwrap
from collections import Counter
from itertools import zip_longest

import pandas as pd

from .layout import LEGEND, PAGE_COLUMNS, Estimate, ResultTable, lay_out, stack
from .markdown import escaped, markdown_table, padded
from .view import METRIC_NAMES, SettingResults, number


def combined(settings: list[SettingResults]) -> list[ResultTable]:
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
        heads = [textwrap.wrap(head, 15, break_long_words=False) for head in table.groups[0][1]]
        rows = [["", *line] for line in zip_longest(*heads, fillvalue="")]
        for section in table.sections:
            rows += [[section.title] + [""] * (len(rows[0]) - 1)] * bool(section.title)
            rows += [[f"  {name}", *map(_entry, entries)] for name, entries in section.rows]
        lines = ["   ".join(row).rstrip() for row in padded(rows)]
        blocks.append("\n".join([table.title, *lines]))
    return "\n\n".join([*blocks, legend(settings)])


def as_markdown(settings: list[SettingResults]) -> str:
    blocks = []
    for table in combined(settings):
        heads = [", ".join(filter(None, (m, g))) for g, methods in table.groups for m in methods]
        rows = [["", *map(escaped, heads)]]
        for section in table.sections:
            rows += [[f"**{escaped(section.title)}**"] + [""] * len(heads)] * bool(section.title)
            rows += [[name, *map(_entry, entries)] for name, entries in section.rows]
        blocks += [f"## {escaped(table.title)}", markdown_table(rows)]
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
            _entry(Estimate(number(row.metric, row.value), number(row.metric, row.mcse))),
        ]
        for row in comparison[~comparison.within].itertuples()
    ]


def _entry(entry: Estimate) -> str:
    mcse = f" ({entry.mcse})" if entry.mcse else ""
    published = f" [{entry.published}]" if entry.published else ""
    return f"{entry.value or '-'}{mcse}{published}{'*' * entry.differs}"


def _comparison(settings: list[SettingResults]) -> pd.DataFrame:
    return pd.concat([setting.tables["comparison"] for setting in settings])
