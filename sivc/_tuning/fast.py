"""A local search of the grid, which usually makes the exhaustive search's choice from few fits.

The degrees of freedom are continuous in the coefficients, so within one basin of β the criterion
is a smooth bowl. The search finds the basins, walks to the bottom of each, and then looks only
around the lowest point on the other starts' grids.
"""

from collections.abc import Sequence

from sivc._core.arrays import Vector
from sivc._core.problem import Coefficients
from sivc._solver import Fit
from sivc._tuning.criteria import ROUGH_TOL, SEARCH_TOL
from sivc._tuning.grid import Cell
from sivc._tuning.surface import SATURATED, UNCONVERGED, Surface, Visit

# A path has clearly turned once the criterion is this far above its lowest value.
TURNED = 12.0
# A new basin is explored if a first look at it comes this close to the lowest point so far.
PROMISING = 40.0
STRIDE = 2
SCOUT_STRIDE = 3
# Directions whose inner product exceeds this lead to the same fit.
SAME_BASIN = 0.97
# One fit stands in for another as a start only if their directions are this close.
SAME_FLOOR = 0.995


def search_fast(surfaces: list[Surface], origins: list[Coefficients], row: int) -> None:
    """Search each start's surface. `row` is where the constant effects alone do best."""
    bottoms: list[tuple[Visit, Surface]] = []
    for surface, origin in zip(surfaces, origins, strict=True):
        found = _scout(surface, origin, row, [bottom.fit for bottom, _ in bottoms])
        lowest = min((bottom.rank for bottom, _ in bottoms), default=float("inf"))
        if found is not None and found.rank < lowest + PROMISING:
            bottoms.append((_settle(surface, _stride_down(surface, found)), surface))
    best, home = min(bottoms, key=lambda pair: pair[0].rank)
    for surface in surfaces:
        if surface is not home:
            cell = surface.grid.nearest(best.cell, best.fit.levels.varying)
            start = _closest(surfaces, surface, cell, best)
            _settle(surface, surface.visit(cell, start), surfaces)


def _closest(surfaces: Sequence[Surface], surface: Surface, cell: Cell, start: Visit) -> Fit:
    """Where to start at a cell: at `start`, or at a fit in its basin with nearer levels.

    The starts' grids differ only in λ2, so another's fit is often all but the answer.
    """
    row, _, layer = cell
    fits = [
        visit.fit
        for other in surfaces
        for visit in other.visits.values()
        if visit.cell[::2] == (row, layer) and visit.tol <= SEARCH_TOL and visit.rank < UNCONVERGED
    ]
    level = surface.grid.levels(cell).varying
    fits += [start.fit] * (start.cell[::2] == (row, layer))
    fits.sort(key=lambda fit: abs(fit.levels.varying - level))
    directions = start.fit.coefficients.directions
    return next((fit for fit in fits if _same_basin(directions, fit, SAME_FLOOR)), start.fit)


class _Joined(Exception):
    """β has reached a basin that is already known."""


def _scout(surface: Surface, origin: Coefficients, row: int, known: list[Fit]) -> Visit | None:
    """Lower λ2 until the criterion turns. Return the best fit, unless β joins a known basin."""

    def watch(directions: tuple[Vector, ...]) -> None:
        if any(_same_basin(directions, fit) for fit in known):
            raise _Joined

    _, columns, layers = surface.grid.shape
    start: Coefficients | Fit = origin
    visits: list[Visit] = []
    try:
        watch(origin.directions)
        for column in range(min(SCOUT_STRIDE - 1, columns - 1), columns, SCOUT_STRIDE):
            visit = surface.visit((row, column, layers // 2), start, ROUGH_TOL, watch)
            start = visit.fit
            watch(start.coefficients.directions)
            visits.append(visit)
            best = min(visits, key=_rank)
            if visit.rank > best.rank + TURNED or visit.rank >= SATURATED:
                break
    except _Joined:
        return None
    # β is better now than when the best cell was passed, unless the denser fits led it astray.
    again = surface.visit(best.cell, start)
    return again if again.rank <= best.rank + 1 else surface.visit(best.cell, best.fit)


def _same_basin(directions: tuple[Vector, ...], other: Fit, least: float = SAME_BASIN) -> bool:
    pairs = zip(directions, other.coefficients.directions, strict=True)
    return all(abs(a @ b) > least for a, b in pairs)


def _stride_down(surface: Surface, best: Visit) -> Visit:
    """Follow each axis both ways in long steps, until the criterion has clearly turned."""
    for axis in (0, 2, 1):
        centre = best
        for step in (STRIDE, -STRIDE):
            visit = centre
            while (cell := _shift(visit.cell, axis, step)) in surface.grid:
                visit = surface.visit(cell, visit.fit)
                best = min(best, visit, key=_rank)
                if visit.rank > best.rank + TURNED or visit.rank >= SATURATED:
                    break
    return best


def _settle(surface: Surface, best: Visit, others: Sequence[Surface] = ()) -> Visit:
    """Move to the best neighbouring cell until there is none better."""
    seen = {best.cell: best}

    def look(cell: Cell, start: Visit) -> Visit:
        if cell not in seen:
            seen[cell] = surface.visit(cell, _closest(others, surface, cell, start))
        return seen[cell]

    while True:
        centre, corner = best, best.cell
        for axis in range(3):
            cells = [_shift(centre.cell, axis, step) for step in (1, -1)]
            sides = [look(cell, centre) for cell in cells if cell in surface.grid]
            if sides:
                lower = min(sides, key=_rank)
                corner = _shift(corner, axis, lower.cell[axis] - centre.cell[axis])
                best = min(best, lower, key=_rank)
        # A valley that runs across the axes shows only on the diagonal.
        best = min(best, look(corner, best), key=_rank)
        if best is centre:
            return best


def _rank(visit: Visit) -> float:
    return visit.rank


def _shift(cell: Cell, axis: int, step: int) -> Cell:
    row, column, layer = (place + step * (number == axis) for number, place in enumerate(cell))
    return row, column, layer
