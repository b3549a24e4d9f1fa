"""The paper's search: every cell of the grid, with warm starts."""

from itertools import product

import numpy as np

from .._core.problem import Coefficients
from .._solver import Fit
from .criteria import ROUGH_TOL
from .surface import SATURATED, Surface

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
        start, previous = row_start, None
        for step, column in enumerate(range(columns)[::order]):
            visit = surface.visit((row, column, layer), start, ROUGH_TOL)
            start, previous = _continued(previous, visit.fit), visit.fit
            if step == 0:
                row_start = visit.fit
            if visit.rank >= SATURATED and not upwards:
                if step == 0:
                    return
                break


def _continued(previous: Fit | None, fit: Fit) -> Fit:
    """A start for the next cell: the last step along the path again, unless β jumped in it."""
    if previous is None:
        return fit
    old, new = previous.coefficients, fit.coefficients
    pairs = list(zip(old.directions, new.directions, strict=True))
    if any(before @ after < 0.999 for before, after in pairs):
        return fit
    effects = 2 * new.effects
    _, here, there = np.intersect1d(new.support, old.support, True, return_indices=True)
    effects[here] -= old.effects[there]
    effects[effects * new.effects <= 0] = 0
    directions = tuple(2 * after - before for before, after in pairs)
    linear, main = 2 * new.linear - old.linear, 2 * new.main - old.main
    return fit._replace(coefficients=Coefficients(linear, directions, main, new.support, effects))
