"""What gives g0 a finite optimum.

Clinical variables often have few values. As β nears a direction in which a column of g0 is all but
zero, or all but a linear term, the loss can go on falling by ever less while g0's coefficients grow
without bound. So beyond a reach that no plausible curve needs, each coefficient gets the tail of a
normal prior whose standard deviation is that reach. Within it the objective is the paper's.
"""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Vector
from sivc._core.families import Poisson
from sivc._core.problem import Problem

# In units of the outcome's spread, one standard deviation along the narrowest direction of u.
REACH = 3.0


class Tether(NamedTuple):
    reach: Vector  # for each coefficient of g0
    stiffness: Vector  # the curvature beyond it, on the scale of the mean loss
    shortest: float  # of the reaches

    @classmethod
    def of(cls, problem: Problem) -> "Tether":
        family, reaches = problem.family, []
        unit = np.sqrt(family.noise_variance / family.typical_curvature)
        if isinstance(family, Poisson):
            unit = max(unit, 1.0)  # Large counts are precise, but their log rates vary no less.
        for index in problem.indices:
            covariance = np.cov(index.variables, aweights=family.weights, ddof=0)
            narrowest = np.linalg.eigvalsh(np.atleast_2d(covariance))[0]
            # The basis is about 1 at its boundary, so a curve's coefficients grow with that.
            span = 1 / max(narrowest / index.basis.boundary**2, 1e-12)
            reach = REACH * unit * span ** (max(index.basis.degree, 2) / 2)
            reaches += [reach] * (index.basis.size - index.linear)
        every = np.maximum(reaches, 1e-100)
        return cls(
            every, family.noise_variance / family.size / every**2, float(every.min(initial=np.inf))
        )

    def excess(self, main: Vector) -> Vector | None:
        """How far each coefficient is beyond its reach, with its sign. None if clearly none is."""
        if max(map(abs, main.tolist()), default=0.0) <= self.shortest:
            return None
        return main - np.clip(main, -self.reach, self.reach)
