"""The choice of penalty levels, and the paper's two stages."""

from sivc._tuning.criteria import Fold, balanced_folds
from sivc._tuning.identification import identified_indices
from sivc._tuning.ordering import Ordering
from sivc._tuning.settings import TuningOptions
from sivc._tuning.stages import PATH_COLUMNS, Stage, tune, tune_best_of

__all__ = [
    "PATH_COLUMNS",
    "Fold",
    "Ordering",
    "Stage",
    "TuningOptions",
    "balanced_folds",
    "identified_indices",
    "tune",
    "tune_best_of",
]
