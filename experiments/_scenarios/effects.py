"""The sets of true coefficient functions."""

from dataclasses import dataclass, replace

from numpy.polynomial.polynomial import polyval
from scipy.special import expit

from .stream import Array


@dataclass(frozen=True)
class Effect:
    """The function `scale * (polynomial(t) + logistic(steepness * t))` of index number `index`."""

    polynomial: tuple[float, ...]
    steepness: float | None = None
    index: int = 0
    scale: float = 1.0

    def __call__(self, t: Array) -> Array:
        step = 0 if self.steepness is None else expit(self.steepness * t)
        return self.scale * (polyval(t, self.polynomial) + step)

    def raised_by(self, amount: float) -> "Effect":
        """The same function, with `amount` added before the scaling."""
        return replace(self, polynomial=(self.polynomial[0] + amount, *self.polynomial[1:]))

    @property
    def effect_type(self) -> str:
        return "varying" if len(self.polynomial) > 1 or self.steepness else "constant"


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
