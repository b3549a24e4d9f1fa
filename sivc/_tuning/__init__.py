"""The choice of penalty levels, and the paper's two stages."""

from .criteria import balanced_folds
from .identification import identified_indices
from .settings import Settings
from .stages import Stage, tune, tune_best_of

__all__ = ["Settings", "Stage", "balanced_folds", "identified_indices", "tune", "tune_best_of"]
