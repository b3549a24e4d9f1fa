"""Checks of the built-in generator's settings."""

import math
from collections.abc import Callable, Collection, Sequence
from numbers import Integral, Real
from typing import Any

import numpy as np

from .covariates import FEATURE_DISTRIBUTIONS, INDEX_DISTRIBUTIONS
from .departures import CURVES, MAIN_EFFECTS, UNEVEN
from .effects import EFFECTS, effects_of, is_effect
from .outcomes import FADING, NOISES, OUTCOMES, SURVIVAL

Rule = tuple[Callable[[Any], bool], str]


def _number(value: Any) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value)


def _count(value: Any) -> bool:
    return _number(value) and isinstance(value, Integral) and int(value) >= 1


def _numbers(value: Any) -> bool:
    return hasattr(value, "__len__") and not isinstance(value, str) and all(map(_number, value))


def _distributions(value: Any) -> bool:
    names = value if isinstance(value, Sequence) and not isinstance(value, str) else [value]
    return len(names) > 0 and all(name in list(INDEX_DISTRIBUTIONS) for name in names)


def _effects(value: Any) -> bool:
    if isinstance(value, str):
        return value in EFFECTS
    return isinstance(value, Sequence | np.ndarray) and all(map(is_effect, value))


def _one_of(names: Collection[str]) -> Rule:
    return (lambda value: value in list(names), f"one of {', '.join(names)}")


def _none_or_one_of(names: Collection[str]) -> Rule:
    return (lambda value: value in [None, *names], f"one of {', '.join(names)}")


_FLAG: Rule = (lambda v: isinstance(v, bool), "true or false")
_DIRECTION: Rule = (lambda v: _numbers(v) and any(v), "a list of numbers, not all 0")
_SIZE: Rule = (lambda v: _number(v) and v >= 0, "a number, 0 or more")
_CORRELATION: Rule = (lambda v: _number(v) and abs(v) < 1, "a number between -1 and 1")
_OPTIONAL_COUNT: Rule = (lambda v: v is None or _count(v), "a whole number, 1 or more")
_RULES: dict[str, Rule] = {
    "outcome": _one_of(OUTCOMES),
    "effects": (_effects, f"one of {', '.join(EFFECTS)}, or a list of numbers and functions"),
    "signal": (_number, "a number"),
    "scatter": _FLAG,
    "beta": _DIRECTION,
    "second_beta": _DIRECTION,
    "psi": (_numbers, "a list of numbers"),
    "q": _OPTIONAL_COUNT,
    "correlation": _CORRELATION,
    "block_size": _OPTIONAL_COUNT,
    "matrix": (lambda v: v is None or isinstance(v, str), "a path"),
    "features_in_rows": _FLAG,
    "index_correlation": _CORRELATION,
    "index_distribution": (_distributions, f"{', '.join(INDEX_DISTRIBUTIONS)} or a list of those"),
    "main_effects": _one_of(MAIN_EFFECTS),
    "adjust": _one_of(("index", "none", "squares")),
    "noise": _one_of(NOISES),
    "noise_variance": _SIZE,
    "censoring": (lambda v: v is None or (_number(v) and 0 <= v < 1), "a share from 0 to below 1"),
    "censoring_rate": _SIZE,
    "weights": _FLAG,
    "strata": (_count, "a whole number, 1 or more"),
    "entry": _SIZE,
    "uneven_noise": _none_or_one_of(UNEVEN),
    "frailty": _SIZE,
    "curve": _none_or_one_of(CURVES),
    "curved_features": (_count, "a whole number, 1 or more"),
    "confounding": _CORRELATION,
    "confounded_features": _OPTIONAL_COUNT,
    "confounder": _one_of(("variables", "index")),
    "factors": _OPTIONAL_COUNT,
    "background": _SIZE,
    "background_from": _one_of(("features", "factors")),
    "feature_distribution": _none_or_one_of(FEATURE_DISTRIBUTIONS),
    "effects_on": _one_of(("values", "scores")),
    "fading": _none_or_one_of(FADING),
    "uneven_censoring": _none_or_one_of(UNEVEN),
}


def check_settings(settings: Any) -> None:
    """Refuse a value out of range, and a setting that would silently do nothing."""
    for name, (holds, wanted) in _RULES.items():
        if not holds(getattr(settings, name)):
            raise ValueError(f"{name} must be {wanted}, not {getattr(settings, name)!r}")
    if settings.q is not None and settings.q < len(settings.beta):
        raise ValueError(f"q must be at least {len(settings.beta)}, the length of beta")
    if settings.block_size is not None and settings.correlation < 0:
        raise ValueError("correlation must not be negative within blocks")
    if settings.matrix is not None and (settings.correlation or settings.block_size):
        raise ValueError("a matrix has its own correlation: leave out correlation and block_size")
    limited = {
        "censoring": (settings.censoring is not None, SURVIVAL),
        "censoring_rate": (settings.censoring_rate != 0.25, SURVIVAL),
        "noise_variance": (settings.noise_variance != 1, ("gaussian", "aft")),
        "strata": (settings.strata > 1, ("cox",)),
        "entry": (settings.entry > 0, ("cox",)),
        "fading": (settings.fading is not None, ("cox",)),
        "uneven_censoring": (settings.uneven_censoring is not None, SURVIVAL),
    }
    for name, (given, kinds) in limited.items():
        if given and settings.outcome not in kinds:
            raise ValueError(
                f"{name} needs the outcome {' or '.join(kinds)}, not {settings.outcome}"
            )
    _check_companions(settings)


def _check_companions(settings: Any) -> None:
    """Refuse a setting that only shapes another one, when that other one is absent."""
    has_noise = settings.outcome in ("gaussian", "aft") or settings.frailty > 0
    noise = (has_noise, "the outcome gaussian or aft, or a frailty")
    confounding = (settings.confounding != 0, "confounding")
    signals = len(effects_of(settings.effects)) if settings.signal else 0
    shaped = settings.matrix is not None or settings.feature_distribution is not None
    needs = {
        "noise": (settings.noise != "normal", *noise),
        "uneven_noise": (settings.uneven_noise is not None, *noise),
        "curved_features": (settings.curved_features > 1, settings.curve, "a curve"),
        "curve": (
            settings.curve is not None,
            settings.curved_features <= signals,
            f"as many signals as curved_features ({settings.curved_features}), not {signals}",
        ),
        "confounded_features": (settings.confounded_features is not None, *confounding),
        "confounder": (settings.confounder != "variables", *confounding),
        "background_from": (
            settings.background_from == "factors",
            settings.background and settings.factors,
            "background and factors",
        ),
        "effects_on": (settings.effects_on == "scores", shaped, "feature_distribution or a matrix"),
    }
    for name, (given, present, companion) in needs.items():
        if given and not present:
            raise ValueError(f"{name} needs {companion}")


def check_size(p: int, signals: int, available: int | None) -> None:
    if p < signals:
        raise ValueError(
            f"p={p} cannot hold this scenario's {signals} signals: use p={signals} or more"
        )
    if available is not None and p > available:
        raise ValueError(f"the matrix has {available} complete features: use p={available} or less")
