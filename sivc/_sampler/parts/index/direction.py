"""The direction β of the index, and the moves that change it a little.

An index of m variables has a prior probability in proportion to 1 / m, shared by all such, and β is
uniform on their sphere. In the plain model all variables are in the index.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.problem import Index
from sivc._jit import subroutine
from sivc._sampler.metropolis import Steps, accepts, count_step
from sivc._sampler.outcomes import take_shift, try_shift
from sivc._sampler.parts.effects.conditional import VARYING
from sivc._sampler.parts.effects.terms import column
from sivc._sampler.parts.index.shapes import Shapes, ShapeSpace, evaluate_shapes, order_shapes
from sivc._sampler.spec import Spec
from sivc._sampler.vectors import Singles, add, add_product, clear, copy, singles

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State


class Direction(NamedTuple):
    shapes: Shapes
    stride: Matrix  # q × q; steps go further where they change the index values less
    steps: int  # in a sweep; 0 keeps β fixed
    flips: int  # proposals in a sweep to add a variable to the index, or to drop one

    @classmethod
    def of(cls, index: Index, spec: Spec) -> Direction:
        q = len(index.variables)
        variances, axes = np.linalg.eigh(np.atleast_2d(np.cov(index.variables)))
        stride = axes / np.sqrt(np.maximum(variances / variances.mean(), 0.05)) @ axes.T
        steps, flips = (3, min(1 + q // 6, 8)) if spec.adaptive else (max(q, 3), 0)
        moves = not spec.fix_index and q > 1
        return cls(order_shapes(index), stride, moves * steps, moves * flips)


class DirectionState(NamedTuple):
    beta: Vector  # exactly 0 for a variable that is left out

    @classmethod
    def of(cls, model: Model) -> DirectionState:
        return cls(np.zeros(len(model.direction.stride)))


class DirectionWork(NamedTuple):
    beta: Vector  # the proposal
    shapes: Singles  # at that β
    space: ShapeSpace
    noise: Vector
    loadings: Singles  # what multiplies each shape in each subject's η
    part: Singles  # of η, that depends on β

    @classmethod
    def of(cls, model: Model) -> DirectionWork:
        own, length = model.direction.shapes, len(model.ones)
        width, (beta, noise) = len(own.ordering), np.zeros((2, len(own.variables)))
        shapes, loadings = singles(width, len(own.weights)), singles(width, length)
        return cls(beta, shapes, ShapeSpace.of(own), noise, loadings, singles(length))


@subroutine
def move_direction(
    model: Model, state: State, active: Integers, steps: Steps, rng: np.random.Generator
) -> None:
    """Take steps on the sphere, then try to add and drop variables.

    A standard normal vector has a uniform direction. So β is given a random length, and the walk
    can then be an ordinary one, with steps of any covariance.
    """
    point, work, beta, own = (
        state.point,
        state.work.direction,
        state.direction.beta,
        model.direction,
    )
    n, q, used = point.length[0], len(beta), _fill_loadings(model, state, active)
    tried, taken, changed = 0, 0, False
    for attempt in range(own.steps + own.flips):
        members, stepping = 0, attempt < own.steps
        for k in range(q):
            members += beta[k] != 0
        length = np.sqrt(2 * rng.standard_gamma(members / 2))
        for k in range(q):
            work.beta[k] = length * beta[k]
        if stepping and members > 1:
            # A long step now and then frees β whenever little depends on it.
            long = attempt == 0 and rng.random() < 0.25
            size = steps.sizes[0] ** rng.random() if long else steps.sizes[0]
            log_ratio = _propose_step(own.stride, size, work, rng)
            tried += 1
        else:
            log_ratio = -np.inf if stepping else _propose_flip(members, work.beta, rng)
        if log_ratio == -np.inf:
            continue
        to_unit_length(work.beta)

        if used > 1:
            evaluate_shapes(own.shapes, work.space, work.beta, used, work.shapes)
            clear(n, point.shift)
            add(n, -1.0, work.part, point.shift)
            for k in range(1, used):
                add_product(n, work.loadings[k], work.shapes[k], point.shift)
            log_ratio += try_shift(model.outcome, point)

        if accepts(log_ratio, rng):
            copy(q, work.beta, beta)
            if used > 1:
                take_shift(point)
                add(n, 1.0, point.shift, work.part)
            changed, taken = True, taken + stepping
    if changed:
        evaluate_shapes(own.shapes, work.space, beta, len(state.shapes), state.shapes)
    count_step(steps, 0, taken / tried if tried else 0.5)


@subroutine
def to_unit_length(vector: Vector) -> None:
    total = 0.0
    for k in range(len(vector)):
        total += vector[k] ** 2
    for k in range(len(vector)):
        vector[k] /= np.sqrt(total)


@subroutine
def _fill_loadings(model: Model, state: State, active: Integers) -> int:
    """Return the number of shapes in use. The first is constant, and has no loading."""
    work, effects, n, used = state.work.direction, state.terms.effects, state.point.length[0], 1
    for term in active:
        for k in range(1, len(state.shapes) if state.terms.states[term] == VARYING else 0):
            if effects[term, k] != 0:
                while used <= k:
                    clear(n, work.loadings[used])
                    used += 1
                add(n, effects[term, k], column(model.terms, term), work.loadings[k])
    clear(n, work.part)
    for k in range(1, used):
        add_product(n, work.loadings[k], state.shapes[k], work.part)
    return used


@subroutine
def _propose_step(
    stride: Matrix, size: float, work: DirectionWork, rng: np.random.Generator
) -> float:
    """Move the variables that are in the index. Return the log of the prior's ratio."""
    vector, noise, log_ratio = work.beta, work.noise, 0.0
    for k in range(len(vector)):
        noise[k] = size * rng.standard_normal() if vector[k] != 0 else 0.0
    for k in range(len(vector)):
        log_ratio += vector[k] ** 2 / 2
        for other in range(len(vector) if vector[k] != 0 else 0):
            vector[k] += stride[k, other] * noise[other]
        log_ratio -= vector[k] ** 2 / 2
    return log_ratio


@subroutine
def _propose_flip(members: int, vector: Vector, rng: np.random.Generator) -> float:
    """Add or drop one variable. Return the log of the prior's and the proposal's ratios."""
    q = len(vector)
    k, spread = int(rng.random() * q), 1.0 if rng.random() < 0.5 else 0.2
    adding = vector[k] == 0
    if not adding and members == 1:
        return -np.inf
    value = spread * rng.standard_normal() if adding else vector[k]
    others = members if adding else members - 1
    log_ratio = np.log(spread * others / (q - others)) + value**2 * (1 / spread**2 - 1) / 2
    vector[k] = value if adding else 0.0
    return log_ratio if adding else -log_ratio
