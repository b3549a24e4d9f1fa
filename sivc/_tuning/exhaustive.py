"""The paper's search: every cell of the grid, with warm starts."""

from itertools import product

from sivc._core.problem import Coefficients
from sivc._solver import Fit
from sivc._tuning.criteria import ROUGH_TOL
from sivc._tuning.surface import SATURATED, Surface

# Cells whose rough criterion is this close to the lowest are fitted again, closely.
CONTENDING = 15.0


def search_exhaustively(surface: Surface, origin: Coefficients) -> None:
    _walk(surface, origin)
    lowest = surface.best().rank
    for cell, visit in list(surface.visits.items()):
        if visit.rank < lowest + CONTENDING:
            surface.visit(cell, visit.fit)


def _walk(surface: Surface, origin: Coefficients) -> None:
    rows, columns, layers = surface.grid.shape
    # The paper walks up from the smallest levels, which matters only for where β ends up. With
    # no β to find, walking down gives the same fits, and can stop where they saturate.
    upwards = surface.grid.solver.move_index and bool(origin.directions)
    order = -1 if upwards else 1
    row_start: Coefficients | Fit = origin
    for layer, row in product(range(layers)[::order], range(rows)[::order]):
        start = row_start
        for step, column in enumerate(range(columns)[::order]):
            visit = surface.visit((row, column, layer), start, ROUGH_TOL)
            start = visit.fit
            if step == 0:
                row_start = visit.fit
            if visit.rank >= SATURATED and not upwards:
                if step == 0:
                    return
                break
