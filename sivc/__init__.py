"""Single-index varying-coefficient models for clinical and genomic data."""

from importlib.metadata import version as _version

from ._estimators.base import ExtrapolationWarning
from ._estimators.lasso import LassoClassifier, LassoCox, LassoRegressor
from ._estimators.penalized import (
    SIVCAFT,
    SIVCAdditiveHazards,
    SIVCClassifier,
    SIVCCox,
    SIVCPoisson,
    SIVCRegressor,
)
from ._estimators.spike_slab import SpikeSlabClassifier, SpikeSlabCox, SpikeSlabRegressor
from ._estimators.targets import concordance
from ._storage.model_file import load, save

__version__ = _version("sivc")

__all__ = [
    "SIVCAFT",
    "ExtrapolationWarning",
    "LassoClassifier",
    "LassoCox",
    "LassoRegressor",
    "SIVCAdditiveHazards",
    "SIVCClassifier",
    "SIVCCox",
    "SIVCPoisson",
    "SIVCRegressor",
    "SpikeSlabClassifier",
    "SpikeSlabCox",
    "SpikeSlabRegressor",
    "concordance",
    "load",
    "save",
]
