"""Preparation steps, as scikit-learn transformers.

Each takes the one table that the estimators take, changes its features and passes the clinical
columns through. A DataFrame stays a DataFrame, so the estimator can pick columns by name.
"""

from sivc._preparation.categories import EncodeCategories
from sivc._preparation.components import IndexComponents
from sivc._preparation.filters import DropMostlyZero, FillGaps
from sivc._preparation.scales import ClipOutliers, LogTransform, NormalScores
from sivc._preparation.screen import MarginalScreen

__all__ = [
    "ClipOutliers",
    "DropMostlyZero",
    "EncodeCategories",
    "FillGaps",
    "IndexComponents",
    "LogTransform",
    "MarginalScreen",
    "NormalScores",
]
