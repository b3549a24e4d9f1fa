"""The penalized fit at given penalty levels.

`solver` keeps a working set of blocks and checks the rest. `descent` finds the fixed point on the
working set, by repeating the step that `step` builds and `quadratic` solves.
"""

from sivc._solver.descent import Watch
from sivc._solver.solver import Fit, Solver
from sivc._solver.starts import starting_directions
from sivc._solver.values import Levels, Penalty

__all__ = [
    "Fit",
    "Levels",
    "Penalty",
    "Solver",
    "Watch",
    "starting_directions",
]
