"""The summary as plain text, Markdown and LaTeX."""

import re
import unicodedata
from collections.abc import Sequence

import pandas as pd

from .layout import Entry, Table, lay_out, stack
from .view import METRIC_NAMES, Setting, number

# Three settings of four methods, as in the paper, fill a page.
PAGE_COLUMNS = 12
LEGEND = "Mean (Monte Carlo standard error)"


def combined(settings: list[Setting]) -> list[Table]:
    """The paper's layout where each scenario fits across a page, and else one long table."""
    tables = lay_out(settings, PAGE_COLUMNS)
    scenarios = {setting.scenario for setting in settings}
    fits = len(tables) == len(scenarios) and len(tables) < len(settings)
    return tables if fits else stack(lay_out(settings, 1))


def legend(settings: list[Setting]) -> str:
    comparison = _comparison(settings)
    if comparison.empty:
        return f"{LEGEND}."
    same_data = set(settings[0].tables["replicates"].replicate) == set(range(1, 101))
    source = "published value" if same_data else "published value, from replicates 1 to 100"
    return (
        f"{LEGEND} [{source}]. {comparison.within.sum()} of {len(comparison)} published "
        "values are within two standard errors (plus rounding) of ours; * marks the others."
    )


def as_text(settings: list[Setting]) -> str:
    blocks = []
    for table in lay_out(settings, 1):
        rows = [["", *table.groups[0][1]]]
        for section in table.sections:
            rows += [[section.title] + [""] * (len(rows[0]) - 1)] * bool(section.title)
            rows += [[f"  {name}", *map(_entry, entries)] for name, entries in section.rows]
        lines = ["   ".join(row).rstrip() for row in _padded(rows)]
        blocks.append("\n".join([table.title, *lines]))
    return "\n\n".join([*blocks, legend(settings)])


def as_markdown(settings: list[Setting]) -> str:
    blocks = []
    for table in combined(settings):
        heads = [", ".join(filter(None, (m, g))) for g, methods in table.groups for m in methods]
        rows = [["", *map(_markdown, heads)]]
        for section in table.sections:
            rows += [[f"**{_markdown(section.title)}**"] + [""] * len(heads)] * bool(section.title)
            rows += [[name, *map(_entry, entries)] for name, entries in section.rows]
        blocks += [f"## {_markdown(table.title)}", _markdown_table(rows)]
    blocks.append(legend(settings))
    if not (comparison := _comparison(settings)).within.all():
        rows = [["Setting", "Method", "Metric", "Published", "Ours"]]
        rows += [[_markdown(text) for text in row] for row in departures(comparison)]
        blocks += ["## Beyond two standard errors of the published value", _markdown_table(rows)]
    return "\n\n".join(blocks) + "\n"


def departures(comparison: pd.DataFrame) -> list[list[str]]:
    return [
        [
            f"{row.scenario}, p = {row.p}",
            f"{row.method}, {'weighted' if row.weighted else 'unweighted'}",
            METRIC_NAMES[row.metric],
            number(row.metric, row.published),
            _entry(Entry(number(row.metric, row.value), number(row.metric, row.mcse))),
        ]
        for row in comparison[~comparison.within].itertuples()
    ]


def as_latex(settings: list[Setting]) -> str:
    """A file that compiles alone and can be `\\input` as well."""
    floats = [_latex_table(table) for table in lay_out(settings, PAGE_COLUMNS)]
    # LaTeX holds only so many floats before it must place them.
    body = "".join(text + "\\clearpage\n" * (i % 10 == 9) for i, text in enumerate(floats))
    return _LATEX_HEAD + body + "\\sivcend\n"


_LATEX_HEAD = r"""% Compile this file alone, or \input it into a document that loads graphicx.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\sivcend{}
\else
  \documentclass[a4paper]{article}
  \usepackage[margin=2cm]{geometry}
  \usepackage{graphicx}
  \begin{document}
  \def\sivcend{\end{document}}
\fi
\providecommand{\resizebox}[3]{#3}
\def\sivcfit{\ifdim\width>\linewidth\linewidth\else\width\fi}
"""
_LATEX_SIGNS = {sign: f"\\{sign}" for sign in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "*": "{*}",
}


def _latex_table(table: Table) -> str:
    width = sum(len(methods) for _, methods in table.groups)
    lines = [r"\hline"]
    if len(table.groups) > 1:
        heads = [rf"\multicolumn{{{len(m)}}}{{c}}{{{_latex(g)}}}" for g, m in table.groups]
        lines.append(" & ".join(["", *heads]) + r" \\")
    lines.append(" & ".join(["", *(_latex(m) for _, ms in table.groups for m in ms)]) + r" \\")
    for section in table.sections:
        lines.append(r"\hline")
        if section.title:
            lines.append(rf"\multicolumn{{{width + 1}}}{{l}}{{\textit{{{section.title}}}}} \\")
        for name, entries in section.rows:
            values = [entry.value or "--" for entry in entries]
            errors = [rf"{{\scriptsize({e.mcse})}}" if e.mcse else "" for e in entries]
            if len(table.groups) == 1:
                values = [" ".join(pair).strip() for pair in zip(values, errors, strict=True)]
            lines.append(" & ".join([_latex(name), *values]) + r" \\")
            if len(table.groups) > 1 and any(errors):
                lines[-1] += "[-3pt]"
                lines.append(" & ".join(["", *errors]) + r" \\[1pt]")
    columns = r"@{\hspace{14pt}}".join("c" * len(methods) for _, methods in table.groups)
    return "\n".join(
        [
            r"\begin{table}[htbp]",
            r"\centering\small\setlength{\tabcolsep}{3pt}\renewcommand{\arraystretch}{1.1}",
            rf"\caption{{Simulation results: {_latex(table.title)}. {LEGEND}.}}\medskip",
            r"\resizebox{\sivcfit}{!}{%",
            rf"\begin{{tabular}}{{l{columns}}}",
            *lines,
            r"\hline",
            r"\end{tabular}}",
            "\\end{table}\n",
        ]
    )


def _latex(text: str) -> str:
    def character(sign: str) -> str:
        plain = sign.isascii() or (
            sign in "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
        )
        # pdfLaTeX stops at a character that its fonts lack.
        return _LATEX_SIGNS.get(sign, sign) if plain else f"({unicodedata.name(sign, '?').lower()})"

    return "".join(map(character, " ".join(text.split())))


def _markdown(text: str) -> str:
    # An underscore inside a word is not emphasis.
    return re.sub(r"[\\`*\[\]<>|$&~]|(?<!\w)_|_(?!\w)", r"\\\g<0>", " ".join(text.split()))


def _markdown_table(rows: list[list[str]]) -> str:
    head, *body = _padded(rows)
    rule = ["-" * max(len(cell), 3) for cell in head]
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *body))


def _padded(rows: Sequence[list[str]]) -> list[list[str]]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [[cell.ljust(width) for cell, width in zip(row, widths, strict=True)] for row in rows]


def _entry(entry: Entry) -> str:
    mcse = f" ({entry.mcse})" if entry.mcse else ""
    published = f" [{entry.published}]" if entry.published else ""
    return f"{entry.value or '-'}{mcse}{published}{'*' * entry.differs}"


def _comparison(settings: list[Setting]) -> pd.DataFrame:
    return pd.concat([setting.tables["comparison"] for setting in settings])
