"""Outcome models. Each gives a loss, its gradient and its curvature in the linear predictor."""

from .additive_hazards import AdditiveHazards
from .aft import AcceleratedFailureTime
from .base import Evaluation, Family
from .cox import Cox
from .gaussian import Gaussian
from .logistic import Logistic
from .poisson import Poisson

__all__ = [
    "AcceleratedFailureTime",
    "AdditiveHazards",
    "Cox",
    "Evaluation",
    "Family",
    "Gaussian",
    "Logistic",
    "Poisson",
]
