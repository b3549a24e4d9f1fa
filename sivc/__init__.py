"""Single-index varying-coefficient models for clinical and genomic data."""

from importlib.metadata import version as _version

from sivc._checks.codes import MissingCodeWarning
from sivc._checks.ranges import ExtrapolationWarning
from sivc._checks.scales import ScaleWarning
from sivc._estimators.lasso import LassoClassifier, LassoCox, LassoRegressor
from sivc._estimators.outliers import OutlierWarning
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
from sivc._inference.departures import check_departures
from sivc._inference.interactions import interaction_tests
from sivc._inference.marginal import marginal_tests
from sivc._storage.model_file import load, save

__version__ = _version("sivc")

__all__ = [
    "SIVCAFT",
    "ExtrapolationWarning",
    "LassoClassifier",
    "LassoCox",
    "LassoRegressor",
    "MissingCodeWarning",
    "OutlierWarning",
    "SIVCAdditiveHazards",
    "SIVCClassifier",
    "SIVCCox",
    "SIVCPoisson",
    "SIVCRegressor",
    "ScaleWarning",
    "SpikeSlabClassifier",
    "SpikeSlabCox",
    "SpikeSlabRegressor",
    "check_departures",
    "concordance",
    "interaction_tests",
    "load",
    "marginal_tests",
    "save",
]
