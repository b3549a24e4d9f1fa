"""What the solver is told about the penalty."""

from dataclasses import dataclass
from typing import NamedTuple

from sivc._core.arrays import Matrix, Vector
from sivc._core.penalties import Slope, lasso


class Levels(NamedTuple):
    """How hard to penalize. An infinite level keeps all its blocks at zero."""

    constant: float  # λ1, for every part that does not depend on an index
    varying: float  # λ2
    direction: float = 0.0  # for the absolute values of β


@dataclass(frozen=True)
class Penalty:
    """All that stays the same along a path."""

    weights: Matrix  # feature × part; 0 leaves a block unpenalized and infinity keeps it out
    slopes: tuple[Slope, Slope] = (lasso, lasso)  # for the constant and the varying parts
    norm: str = "current"  # K: at the "current" β, "frozen" at given directions, or the "identity"
    frozen_directions: tuple[Vector, ...] = ()
    index_weights: Vector | None = None  # for the components of all directions, end to end
