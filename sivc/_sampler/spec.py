"""What a fit is asked for. The estimator settles both descriptions, and nothing changes them."""

from dataclasses import dataclass
from typing import Literal

from sivc._core.arrays import Integers, Matrix


@dataclass(frozen=True, kw_only=True)
class Spec:
    """Which posterior is sampled. The defaults give the plain model."""

    clip: bool | Literal["auto"] = False
    background: bool = False
    data_types: Integers | None = None  # a code for each feature; each type has its own background
    curvature: bool = False
    variables: tuple[Integers, ...] = ()  # the index columns of each; a category may have several
    modified: bool = False  # whether each of those may be a modifier by itself
    uneven_noise: bool = False
    tails: Literal["normal", "student", "either"] = "normal"
    # Whether the data choose how many shapes an effect has, and which variables make the index.
    adaptive: bool = False
    fix_index: bool = False  # at the first of the starts

    @property
    def modifiers(self) -> tuple[Integers, ...]:
        return self.variables if self.modified else ()

    @property
    def products(self) -> bool:
        """Whether a clinical effect may vary with a modifier too, as a rival to a feature's."""
        return self.modified and self.curvature


@dataclass(frozen=True, kw_only=True)
class Effort:
    """How it is sampled."""

    starts: int | Matrix  # how many directions to find, or the directions
    chains: int
    max_sweeps: int  # of each chain, after its warm-up
    tol: float  # on R-hat - 1
    seed: int
