"""Simulation studies of single-index varying-coefficient models."""

from ._errors import StudyError
from ._folder.run import Run, load_run
from ._output.manuscript import manuscript_table
from ._runner import run_study
from ._scenarios.dataset import Dataset, Truth
from ._scenarios.planted import Planted
from ._scenarios.real import RealCohort
from ._scenarios.simulation import Simulation
from ._scenarios.stream import Stream, paper_starts

__all__ = [
    "Dataset",
    "Planted",
    "RealCohort",
    "Run",
    "Simulation",
    "Stream",
    "StudyError",
    "Truth",
    "load_run",
    "manuscript_table",
    "paper_starts",
    "run_study",
]
