"""Tables as LaTeX, with the rules of booktabs. One too large for a page is split, not shrunk."""

import re
import textwrap
import unicodedata
from dataclasses import replace

from .grid import Cell, GridRow, TableGrid

# At \footnotesize, the digits in a centimetre, and the lines that fit down a standard article.
_DIGITS, _HEIGHT = 6.78, 46
_GAP, _HEADING = 2, 10
_ALONE_OR_INPUT = r"""% Compile this file alone, or \input it into a document that loads booktabs.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\sivcend{}
\else
  \documentclass[a4paper]{article}
  \usepackage[margin=2cm]{geometry}
  \usepackage{booktabs}
  \begin{document}
  \def\sivcend{\end{document}}
\fi
\ifdefined\toprule\else
  \let\toprule\hline \let\midrule\hline \let\bottomrule\hline
  \def\cmidrule(#1){\cline} \def\addlinespace{\noalign{\smallskip}}
\fi
"""
_SIGNS = {sign: f"\\{sign}" for sign in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "*": "{*}",
    "²": r"\textsuperscript{2}",
    "–": "--",
    "−": "$-$",
    "×": r"$\times$",
}
_SIGNS |= {
    sign: f"$\\{unicodedata.name(sign).split()[-1].lower().replace('lamda', 'lambda')}$"
    for sign in "αβγδεζηθικλμνξπρστυφχψω"
}


def as_document(grids: list[TableGrid]) -> str:
    """A file that compiles alone and can be `\\input` as well."""
    return _ALONE_OR_INPUT + as_floats(grids) + "\\sivcend\n"


def as_floats(grids: list[TableGrid]) -> str:
    floats = [_float(part) for grid in grids for part in _split(grid)]
    # LaTeX holds only so many floats before it must place them.
    return "".join(text + "\\clearpage\n" * (i % 10 == 9) for i, text in enumerate(floats))


def _heading_lines(text: str) -> list[str]:
    return textwrap.wrap(text, _HEADING, break_long_words=False) or [""]


def _fits(grid: TableGrid, inline: bool) -> bool:
    """Widths are counted in digits, which are a little wider than the average letter."""
    stubs = zip(map(_heading_lines, grid.stub_heads), *(r.stubs for r in grid.rows), strict=True)
    total = sum(0.95 * max(map(len, [*head, *texts])) + _GAP for head, *texts in stubs)
    for group, columns in grid.groups:
        own = 0.0
        for at in columns:
            sizes = [(len(r.cells[at].value), len(r.cells[at].mcse) + 2) for r in grid.rows]
            widest = max(map(sum if inline else max, sizes))
            own += max(widest, *map(len, _heading_lines(grid.heads[at][1]))) + _GAP
        total += max(own, 0.95 * len(group) + _GAP)
    return total <= _DIGITS * grid.width


def _columns(grid: TableGrid, columns: list[int]) -> TableGrid:
    rows = [GridRow(row.stubs, [row.cells[at] for at in columns]) for row in grid.rows]
    rows = [row for row in rows if any(cell.value for cell in row.cells)]
    return replace(grid, heads=[grid.heads[at] for at in columns], rows=rows)


def _split(grid: TableGrid) -> list[TableGrid]:
    """Parts that each fit a page. A group of columns stays together if it can."""

    def fits(columns: list[int]) -> bool:
        return _fits(_columns(grid, columns), inline=False)

    across: list[list[int]] = [[]]
    for _, group in grid.groups:
        for unit in [group] if fits(group) else [[at] for at in group]:
            if across[-1] and not fits(across[-1] + unit):
                across.append([])
            across[-1] += unit
    parts = [page for columns in across for page in _pages(_columns(grid, columns))]
    if len(parts) == 1:
        return parts
    return [
        replace(
            part,
            caption=f"{grid.caption} Part {number} of {len(parts)}.",
            label=grid.label + (f"-{number}" if number > 1 else ""),
        )
        for number, part in enumerate(parts, 1)
    ]


def _pages(grid: TableGrid) -> list[TableGrid]:
    most = _HEIGHT if _fits(grid, inline=True) else _HEIGHT // 2
    pages: list[list[GridRow]] = [[]]
    for _, block in grid.sections:
        for unit in [block] if len(block) <= most else [[row] for row in block]:
            if len(pages[-1]) + len(unit) > most:
                pages.append([])
            pages[-1] += unit
    return [replace(grid, rows=rows) for rows in pages]


def _float(grid: TableGrid) -> str:
    stubs, inline = len(grid.stub_heads), _fits(grid, inline=True)
    heads = [
        *(_stacked(h, "l") for h in grid.stub_heads),
        *(_stacked(h, "c") for _, h in grid.heads),
    ]
    lines = [r"\toprule", *_group_lines(grid), _line(heads), r"\midrule"]
    for at, (row, shown) in enumerate(zip(grid.rows, grid.shown_stubs(), strict=True)):
        if at and any(shown[:-1]):
            lines.append(r"\addlinespace")
        values, errors = map(_value, row.cells), [_error(cell) for cell in row.cells]
        if inline:
            values = map(str.strip, map(" ".join, zip(values, errors, strict=True)))
        lines.append(_line([*map(escaped, shown), *values]))
        if not inline and any(errors):
            lines[-1] += "[-2pt]"
            lines.append(_line([""] * stubs + errors) + "[1pt]")
    return "\n".join(
        [
            r"\begin{table}[htbp]",
            r"\centering",
            rf"\caption{{{escaped(grid.caption)}}}",
            rf"\label{{{grid.label}}}",
            r"\medskip\footnotesize\setlength{\tabcolsep}{4pt}",
            rf"\begin{{tabular}}{{{'l' * stubs}{'c' * len(grid.heads)}}}",
            *lines,
            r"\bottomrule",
            r"\end{tabular}",
            "\\end{table}\n",
        ]
    )


def _group_lines(grid: TableGrid) -> list[str]:
    if not any(group for group, _ in grid.heads):
        return []
    heads, rules, start = [""] * len(grid.stub_heads), [], len(grid.stub_heads) + 1
    for group, columns in grid.groups:
        span = len(columns)
        heads.append(rf"\multicolumn{{{span}}}{{c}}{{{escaped(group)}}}")
        rules.append(rf"\cmidrule(lr){{{start}-{start + span - 1}}}")
        start += span
    return [_line(heads), "".join(rules)]


def _line(cells: list[str]) -> str:
    return " & ".join(cells) + r" \\"


def _stacked(text: str, align: str) -> str:
    lines = [escaped(line) for line in _heading_lines(text)]
    stack = r"\\".join(lines)
    return (
        rf"\begin{{tabular}}[b]{{@{{}}{align}@{{}}}}{stack}\end{{tabular}}" if lines[1:] else stack
    )


def _value(cell: Cell) -> str:
    text = re.sub("^-", "$-$", cell.value) or "--"
    return rf"\textbf{{{text}}}" if cell.bold else text


def _error(cell: Cell) -> str:
    return rf"{{\scriptsize({cell.mcse})}}" if cell.mcse else ""


def escaped(text: str) -> str:
    def character(sign: str) -> str:
        plain = (
            sign.isascii() or sign in "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
        )
        # pdfLaTeX stops at a character that its fonts lack.
        return _SIGNS.get(sign, sign if plain else f"({unicodedata.name(sign, '?').lower()})")

    return "".join(map(character, " ".join(text.split())))
