"""Outcome models. Each gives a loss, its gradient and its curvature in the linear predictor."""

from sivc._core.families.additive_hazards import AdditiveHazards
from sivc._core.families.aft import AcceleratedFailureTime
from sivc._core.families.base import Evaluation, Family
from sivc._core.families.cox import Cox
from sivc._core.families.gaussian import Gaussian
from sivc._core.families.logistic import Logistic
from sivc._core.families.poisson import Poisson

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
