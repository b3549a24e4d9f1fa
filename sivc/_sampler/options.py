"""What a fit is asked for."""

from dataclasses import dataclass
from typing import Literal

from sivc._core.arrays import Integers, Matrix


@dataclass(frozen=True)
class SamplingOptions:
    starts: int | Matrix  # how many directions to find, or the directions
    fix_index: bool
    chains: int
    max_sweeps: int  # of each chain, after its warm-up
    tol: float  # on R-hat - 1
    seed: int
    robust: bool = False
    clip: bool | Literal["auto"] = False
    background: bool = False
    noise: bool = False
    curvature: bool = False
    # Whether the data choose how many shapes an effect has, and which variables make the index.
    adaptive: bool = False
    data_types: Integers | None = None  # a code for each feature; each type has its own background
