"""What the tuning is asked to do."""

from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass

from sivc._core.arrays import Vector
from sivc._core.penalties import Slope, lasso
from sivc._tuning.criteria import Fold


@dataclass(frozen=True, kw_only=True)
class TuningOptions:
    feature_weights: Vector
    adaptive: bool
    lambda1: float | None
    lambda2: float | None = None
    index_penalty: float | str | None = None  # a level, or "auto"
    path_floor: float | None
    criterion: str
    folds: tuple[Fold, ...]  # for criterion "cv"
    exhaustive: bool = False
    slopes: tuple[Slope, Slope] = (lasso, lasso)
    norm: str = "current"
    move_index: bool = True
    tol: float
    max_iter: int
    seed: int
    threads: Executor | None = None
    on_fit: Callable[[], object] = lambda: None

    def floor(self, weighted: bool) -> float:
        """The smallest level of a path, as a share of its largest."""
        if self.path_floor is not None:
            return self.path_floor
        return 0.001 if weighted or len(self.feature_weights) <= 20 else 0.05
