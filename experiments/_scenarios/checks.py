"""Checks of the built-in generator's settings."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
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
    return len(names) > 0 and all(_shares(n) or n in list(INDEX_DISTRIBUTIONS) for n in names)


def _shares(value: Any) -> bool:
    return (
        _numbers(value) and 1 < len(value) <= 26 and min(value) > 0 and math.isclose(sum(value), 1)
    )


def _names(value: Any) -> bool:
    return isinstance(value, Sequence) and len(value) > 0 and all(isinstance(n, str) for n in value)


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
    "independent": _FLAG,
    "beta": _DIRECTION,
    "second_beta": _DIRECTION,
    "psi": (_numbers, "a list of numbers"),
    "q": _OPTIONAL_COUNT,
    "correlation": _CORRELATION,
    "block_size": _OPTIONAL_COUNT,
    "matrix": (lambda v: v is None or isinstance(v, str), "a path"),
    "features_in_rows": _FLAG,
    "index_correlation": _CORRELATION,
    "index_distribution": (
        _distributions,
        f"{', '.join(INDEX_DISTRIBUTIONS)} or a list of those, in which a list of 2 to 26 shares "
        "that add up to 1 stands for categories",
    ),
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
    "modifiers": (lambda v: v is None or _names(v), "the name of a variable, or a list of names"),
    "background_modifier": (lambda v: v is None or isinstance(v, str), "the name of a variable"),
    "background_elsewhere": (lambda v: _number(v) and v != 1, "a number other than 1"),
    "uneven_features": _none_or_one_of([form for form in UNEVEN if form != "predictor"]),
}


def check_values(values: Mapping[str, Any]) -> None:
    """Refuse a value out of range, and a modifier of something that is not there."""
    for name, (holds, wanted) in _RULES.items():
        if name in values and not holds(values[name]):
            raise ValueError(f"{name} must be {wanted}, not {values[name]!r}")
    varies = any(g.effect_type == "varying" for g in effects_of(values["effects"]))
    if values["modifiers"] and (not varies or str(values["effects"]) == "two_indices"):
        raise ValueError("modifiers needs effects of which some vary, along a single index")
    if values["background_modifier"] and not values["background"]:
        raise ValueError("background_modifier needs background")
    if values["background_elsewhere"] and not values["background_modifier"]:
        raise ValueError("background_elsewhere needs background_modifier")


def check_settings(settings: Any) -> None:
    """Refuse a value out of range, and a setting that would silently do nothing."""
    check_values(vars(settings))
    if any(map(_shares, settings.index_distribution)) and (
        settings.adjust == "squares" or str(settings.effects) == "two_indices"
    ):
        raise ValueError("categories go with neither adjust=squares nor effects=two_indices")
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
