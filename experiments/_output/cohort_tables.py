"""The standings of a run on real cohorts, as tables of text."""

from sivc._pages import fixed

from .cohort_standings import Board
from .markdown import escaped, markdown_table

# Each column of the standings, with its heading and decimal places.
_COLUMNS = {
    "gain": ("Gain, points", 2),
    "rank": ("Mean rank", 1),
    "likelier": ("Likelier in", 0),
    "brier": ("Brier score", 4),
    "calibration_slope": ("Calibration slope", 2),
    "ns": ("Selected", 0),
    "stability": ("Stability", 2),
    "seconds": ("CPU seconds", 2),
}


def standings_text(boards: list[Board]) -> str:
    """The standings as Markdown tables, padded so that they read as plain text too."""
    blocks = []
    for board in boards:
        rows = [[escaped(cell) for cell in row] for row in standings_rows(board)]
        blocks += [escaped(caption(board)), markdown_table(rows)]
    return "\n\n".join(blocks) + "\n"


def caption(board: Board) -> str:
    count = board.scores["cohort"].nunique()
    cohorts = "1 cohort" if count == 1 else f"{count} cohorts"
    return f"{board.title}, {cohorts}: gain in {board.metric.label} over {board.baseline}"


def standings_rows(board: Board) -> list[list[str]]:
    """The table's text, with its headings first. A method that lacks some cohorts says so."""
    table, total = board.standings, board.scores["cohort"].nunique()
    columns = {name: shown for name, shown in _COLUMNS.items() if table[name].notna().any()}
    rows = [["Method", board.metric.label, *(heading for heading, _ in columns.values())]]
    for method, row in table.iterrows():
        name = f"{method}" + (
            f" ({row['cohorts']:.0f} of {total})" if row["cohorts"] < total else ""
        )
        values = [fixed(row[column], places) for column, (_, places) in columns.items()]
        rows.append([name, fixed(row["value"], 3), *values])
    return rows
