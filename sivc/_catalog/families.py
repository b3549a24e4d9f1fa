"""The outcome families: what each is called, what it models, and which columns it takes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal


@dataclass(frozen=True)
class FamilySpec:
    """A model for one kind of outcome. Its mathematics is in `sivc._core.families`."""

    name: str
    kind: Literal["continuous", "binary", "count", "survival"]
    description: str  # completes "... with ___ model"
    estimator: str  # the dotted name of its penalized single-index estimator
    scale: str  # what the linear predictor measures
    ratio: str | None = None  # what the exponential of an effect is called
    roles: tuple[str, ...] = ()  # the columns that say how the outcome was observed
    aliases: tuple[str, ...] = ()
    parameters: Mapping[str, Any] = field(default_factory=dict, compare=False)
    models_log_time: bool = False  # so times must be positive, and a higher η means a later event


_AFT: dict[str, Any] = {
    "kind": "survival",
    "estimator": "sivc.SIVCAFT",
    "scale": "log time",
    "ratio": "Time ratio",
    "models_log_time": True,
}
# The first family of each kind is that kind's default.
FAMILIES = (
    FamilySpec("gaussian", "continuous", "a Gaussian", "sivc.SIVCRegressor", "outcome"),
    FamilySpec("binary", "binary", "a logistic", "sivc.SIVCClassifier", "log odds", "Odds ratio"),
    FamilySpec(
        "poisson", "count", "a Poisson", "sivc.SIVCPoisson", "log rate", "Rate ratio", ("exposure",)
    ),
    FamilySpec(
        "cox",
        "survival",
        "a Cox",
        "sivc.SIVCCox",
        "log hazard",
        "Hazard ratio",
        ("strata", "entry"),
    ),
    FamilySpec(
        "aft-lognormal",
        description="a log-normal accelerated failure time",
        aliases=("aft",),
        parameters={"distribution": "lognormal"},
        **_AFT,
    ),
    FamilySpec(
        "aft-weibull",
        description="a Weibull accelerated failure time",
        parameters={"distribution": "weibull"},
        **_AFT,
    ),
    FamilySpec("additive", "survival", "an additive hazards", "sivc.SIVCAdditiveHazards", "hazard"),
)


def find_family(name: str) -> FamilySpec | None:
    """The family with this name or alias. A study's generator may bring a name that has none."""
    name = name.replace("_", "-")
    return next((family for family in FAMILIES if name in (family.name, *family.aliases)), None)


def default_family(kind: str) -> FamilySpec:
    """The family that models a kind of outcome unless the user names another."""
    return next(family for family in FAMILIES if family.kind == kind)
