"""Penalties on the norm of a block.

A penalty is given by its slope: a function of the norm and the level (λ·w), both in the units of
the gradient. The solver replaces the penalty by its tangent at every step (the local linear
approximation of Zou and Li), so one compiled group lasso serves them all.
"""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from sivc._core.arrays import Vector

Slope: TypeAlias = Callable[[Vector, Vector], Vector]

SCAD_CONCAVITY = 3.7
MCP_CONCAVITY = 3.0


def lasso(norm: Vector, level: Vector) -> Vector:
    return level


def scad(norm: Vector, level: Vector) -> Vector:
    """Fan and Li's penalty: the lasso up to the level, flat from 3.7 times the level."""
    return np.clip((SCAD_CONCAVITY * level - norm) / (SCAD_CONCAVITY - 1), 0, level)


def mcp(norm: Vector, level: Vector) -> Vector:
    """Zhang's minimax concave penalty: flat from 3 times the level."""
    return np.maximum(level - norm / MCP_CONCAVITY, 0)


PENALTIES: dict[str, Slope] = {"lasso": lasso, "scad": scad, "mcp": mcp}
