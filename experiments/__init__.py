"""Simulation studies of single-index varying-coefficient models."""

from ._scenarios.dataset import Dataset, Truth
from ._scenarios.simulation import Simulation
from ._scenarios.stream import Stream, paper_starts

__all__ = ["Dataset", "Simulation", "Stream", "Truth", "paper_starts"]
