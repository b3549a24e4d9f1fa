"""The criterion over one grid, as far as it has been visited."""

from collections.abc import Callable
from typing import NamedTuple

from sivc._core.problem import Coefficients, Problem
from sivc._solver import Fit, Watch
from sivc._tuning.criteria import SEARCH_TOL, Criterion
from sivc._tuning.grid import Cell, Grid, block_limit

# Added to the criterion, so that such fits are chosen only when there is no other.
UNCONVERGED = 1e9
SATURATED = 1e12


class Visit(NamedTuple):
    cell: Cell
    fit: Fit
    value: float
    rank: float  # the value, made worse if the fit is unconverged or saturated
    tol: float


def is_saturated(problem: Problem, fit: Fit) -> bool:
    """Whether the penalized blocks use more than half of the information that is left to them."""
    spare = problem.family.effective_size - len(problem.linear) - len(problem.main_rows)
    return len(fit.active) > block_limit(problem) or fit.penalized_df > max(spare, 2) / 2


class Surface:
    def __init__(self, grid: Grid, criterion: Criterion, on_fit: Callable[[], object]) -> None:
        self.grid, self.criterion, self.on_fit = grid, criterion, on_fit
        self.visits: dict[Cell, Visit] = {}

    def visit(
        self,
        cell: Cell,
        start: Coefficients | Fit,
        tol: float = SEARCH_TOL,
        watch: Watch | None = None,
    ) -> Visit:
        """Fit at a cell. The cell remembers its closest fit, and of equally close ones the best."""
        solver = self.grid.solver
        # Levels that the user gave are fitted to the end, however dense.
        choosing = self.grid.shape != (1, 1, 1)
        limit = block_limit(solver.problem) if choosing else float("inf")
        fit = solver.fit(start, self.grid.levels(cell), tol, limit, watch)
        if choosing and is_saturated(solver.problem, fit):
            visit = Visit(cell, fit, float("nan"), SATURATED + fit.df, tol)
        else:
            value = self.criterion(fit)
            visit = Visit(cell, fit, value, value + UNCONVERGED * (not fit.converged), tol)
        known = self.visits.get(cell)
        if known is None or (tol, visit.rank) < (known.tol, known.rank):
            # Rough fits can be thousands, too many to keep their Gram matrices.
            light = visit._replace(fit=fit._replace(curvature=None))
            self.visits[cell] = light if tol > SEARCH_TOL else visit
        self.on_fit()
        return visit

    def best(self) -> Visit:
        return min(self.visits.values(), key=lambda visit: visit.rank)

    def ran_into_saturation(self) -> bool:
        """Whether the criterion was still falling where the fits became saturated."""
        row, column, layer = self.best().cell
        denser = [(row + 1, column, layer), (row, column + 1, layer)]
        return any(self.visits[cell].rank >= SATURATED for cell in denser if cell in self.visits)
