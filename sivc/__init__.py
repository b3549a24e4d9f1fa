"""Single-index varying-coefficient models for clinical and genomic data."""

from importlib.metadata import version as _version

from sivc._estimators.cautions import ExtrapolationWarning
from sivc._estimators.lasso import LassoClassifier, LassoCox, LassoRegressor
from sivc._estimators.penalized import (
    SIVCAFT,
    SIVCAdditiveHazards,
    SIVCClassifier,
    SIVCCox,
    SIVCPoisson,
    SIVCRegressor,
)
from sivc._estimators.scoring import concordance
from sivc._estimators.spike_slab import SpikeSlabClassifier, SpikeSlabCox, SpikeSlabRegressor
from sivc._storage.model_file import load, save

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
