"""The choice of penalty levels, and the paper's two stages."""

from .settings import Settings
from .stages import Stage, tune

__all__ = ["Settings", "Stage", "tune"]
