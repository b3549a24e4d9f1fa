"""The sets of true coefficient functions."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from numbers import Real
from typing import Any

import numpy as np
from numpy.polynomial.polynomial import polytrim, polyval
from scipy.special import expit

from .stream import Array


@dataclass(frozen=True, eq=False)
class OwnCurve:
    """A user's function of the index, which may take an array or one number at a time."""

    function: Callable[[Any], Any]

    def __call__(self, t: Array) -> Array:
        try:
            values = np.broadcast_to(
                np.asarray(self.function(np.copy(t)), dtype=float), np.shape(t)
            )
        except (TypeError, ValueError):
            values = np.vectorize(self.function, otypes=[float])(t)
        if not np.isfinite(values).all():
            name = getattr(self.function, "__name__", "a function")
            place = np.asarray(t)[~np.isfinite(values)][0]
            raise ValueError(f"in effects, {name} is not finite at the index {place:.3g}")
        return values


@dataclass(frozen=True)
class Effect:
    """`scale * (polynomial(t) + logistic(steepness * t) + own(t))`, of index number `index`.

    With a `modifier`, t is that index variable, standardized.
    """

    polynomial: tuple[float, ...]
    steepness: float | None = None
    index: int = 0
    scale: float = 1.0
    own: OwnCurve | None = None
    modifier: str | None = None

    def __call__(self, t: Array) -> Array:
        step = 0 if self.steepness is None else expit(self.steepness * t)
        own = 0 if self.own is None else self.own(t)
        return self.scale * (polyval(t, self.polynomial) + step + own)

    def raised_by(self, amount: float) -> "Effect":
        """The same function, with `amount` added before the scaling."""
        return replace(self, polynomial=(self.polynomial[0] + amount, *self.polynomial[1:]))

    @property
    def effect_type(self) -> str:
        if len(self.polynomial) > 1 or self.steepness or self.own:
            return "varying"
        return "constant" if self.polynomial[0] else "zero"


_CONSTANT = [Effect((size / 10,)) for size in (-5, -4, -3, -2, -1, 1, 2, 3, 4, 5)]
_VARYING = [
    Effect((0, 0.25)),
    Effect((-0.2, -0.3)),
    Effect((0, 0, -0.25)),
    Effect((-0.2, 0, 0.25)),
    Effect((0, 0.4, -0.1)),
    Effect((-0.3, 0.3, 0.2)),
    Effect((0, 0, 0, 0.1)),
    Effect((-0.2, 0, 0, -0.15)),
    Effect((0,), steepness=5),
    Effect((-0.3,), steepness=-4),
]
_EVEN = [(0, -0.25), (-0.2, 0.25), (0, 0.3), (0.3, -0.3), (-0.35, 0.35)]

EFFECTS: dict[str, list[Effect]] = {
    "paper": _CONSTANT + _VARYING,
    "constant": _CONSTANT + _CONSTANT,
    "none": [],
    "five": [_CONSTANT[0], _CONSTANT[8], _VARYING[1], _VARYING[5], _VARYING[8]],
    "even": _CONSTANT + [Effect((level, 0, bend)) for level, bend in _EVEN],
    "six": [Effect((size,)) for size in (0.3, -0.3) * 3],
    "slopes": [Effect((0, 1))] * 20,
    "two_indices": _CONSTANT
    + [Effect(g.polynomial, g.steepness, index=j % 2) for j, g in enumerate(_VARYING)],
}


def effects_of(given: str | Sequence[Any]) -> list[Effect]:
    """A named set, or a list with a number, a polynomial or a function for each signal."""
    return EFFECTS[given] if isinstance(given, str) else [_own_effect(item) for item in given]


def is_effect(item: Any) -> bool:
    terms = item if isinstance(item, list | tuple) and item else [item]
    return callable(item) or all(
        isinstance(term, Real) and not isinstance(term, bool) and math.isfinite(term)
        for term in terms
    )


def _own_effect(item: Any) -> Effect:
    if isinstance(item, Effect):
        return item
    if not callable(item):
        return Effect(tuple(polytrim(item).tolist()))
    # A function that is flat must be scored as a constant effect.
    values = OwnCurve(item)(np.linspace(-3, 3, 600))
    return Effect((0,), own=OwnCurve(item)) if np.ptp(values) else Effect((float(values[0]),))
