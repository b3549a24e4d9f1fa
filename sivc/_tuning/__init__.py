"""The choice of penalty levels, and the paper's two stages."""

from .criteria import balanced_folds
from .settings import Settings
from .stages import Stage, tune, tune_best_of

__all__ = ["Settings", "Stage", "balanced_folds", "tune", "tune_best_of"]
