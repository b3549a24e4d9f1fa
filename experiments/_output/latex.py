"""The summary as LaTeX."""

import unicodedata

from .layout import LEGEND, PAGE_COLUMNS, ResultTable, lay_out
from .view import SettingResults


def as_latex(settings: list[SettingResults]) -> str:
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


def _latex_table(table: ResultTable) -> str:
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
