"""The move that takes β far away, and draws afresh the coefficients that depend on it.

Small steps cannot cross between two indices that each fit well with curves of their own.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._jit import subroutine
from sivc._sampler.held import fill_block, hold_linear, hold_term, release
from sivc._sampler.metropolis import accepts
from sivc._sampler.outcomes import take_shift, try_shift
from sivc._sampler.parts.effects.conditional import VARYING
from sivc._sampler.parts.index.direction import to_unit_length
from sivc._sampler.parts.index.shapes import evaluate_shapes
from sivc._sampler.vectors import Singles, add, add_rows, clear, copy, row_sums, singles

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

# With more coefficients than this to draw afresh, beside the linear ones, a jump is hopeless.
MOST_JUMPING = 12


class JumpWork(NamedTuple):
    block: Singles  # at the proposed β
    old: Vector  # minus the weights of the present block's rows
    new: Vector  # the weights of the proposed block's rows
    scores: Vector
    part: Singles  # of η, that those give
    gradient: Singles  # of the quadratic, without the held coefficients

    @classmethod
    def of(cls, model: Model) -> JumpWork:
        rows, length = model.terms.linear + MOST_JUMPING, len(model.ones)
        (old, new, scores), (part, gradient) = np.zeros((3, rows)), singles(2, length)
        return cls(singles(rows, length), old, new, scores, part, gradient)


@subroutine
def jump_direction(model: Model, state: State, active: Integers, rng: np.random.Generator) -> None:
    """The coefficients come from the quadratic approximation.

    In that, each row of a block has a standard normal weight about its score.
    """
    if not _hold_varying(model, state, active):
        return
    point, work, proposal, ones = state.point, state.work.jumps, state.work.direction, model.ones
    subjects, n, beta = len(model.outcome.y), point.length[0], state.direction.beta
    count, here, there = n - subjects, state.held.block, work.block
    shapes, width, gradient = model.direction.shapes, len(state.shapes), work.gradient

    _propose_beta(beta, proposal.beta, rng)
    evaluate_shapes(shapes, proposal.space, proposal.beta, width, proposal.shapes)
    fill_block(model, state, state.shapes, here)
    fill_block(model, state, proposal.shapes, there)
    for k in range(count - 1, -1, -1):
        total = np.float64(point.eta[subjects + k])
        for later in range(k + 1, count):
            total += work.old[later] * here[later, subjects + k]
        work.old[k] = -total / here[k, subjects + k]
    clear(n, point.shift)
    add_rows(n, ones, here, count, work.old, point.shift)
    for i in range(n):
        gradient[i] = point.residual[i] - point.curvature[i] * point.shift[i]
    row_sums(n, ones, gradient, there, count, work.scores)
    for k in range(count):
        work.new[k] = work.scores[k] + rng.standard_normal()
    clear(n, work.part)
    add_rows(n, ones, there, count, work.new, work.part)
    add(n, 1.0, work.part, point.shift)

    log_ratio = try_shift(model.outcome, point)
    for k in range(count):
        log_ratio += (work.new[k] - work.scores[k]) ** 2 / 2
        log_ratio += np.log(np.float64(there[k, subjects + k]) / here[k, subjects + k])
    for i in range(n):
        gradient[i] = point.shifted_residual[i] + point.curvature[i] * work.part[i]
    row_sums(n, ones, gradient, here, count, work.scores)
    for k in range(count):
        log_ratio -= (work.old[k] + work.scores[k]) ** 2 / 2

    if accepts(log_ratio, rng):
        take_shift(point)
        copy(len(beta), proposal.beta, beta)
        evaluate_shapes(shapes, proposal.space, beta, width, state.shapes)
    release(model, state)


@subroutine
def _hold_varying(model: Model, state: State, active: Integers) -> bool:
    """Hold the linear terms and those that vary along the index, unless none or too many do."""
    holding = False
    for term in active:
        if state.terms.states[term] == VARYING and state.terms.routes[term] == 0:
            if not holding:
                hold_linear(model, state, True)
            hold_term(model, state, term)
            holding = True
    if state.point.length[0] > len(model.outcome.y) + len(state.work.jumps.block):
        release(model, state)
        return False
    return holding


@subroutine
def _propose_beta(beta: Vector, new: Vector, rng: np.random.Generator) -> None:
    """Two variables exchange places, and those in the index are drawn anew. Both keep the prior."""
    q = len(beta)
    copy(q, beta, new)
    one, other = int(rng.random() * q), int(rng.random() * q)
    new[one], new[other] = new[other], new[one]
    for k in range(q):
        new[k] = rng.standard_normal() if new[k] != 0 else 0.0
    to_unit_length(new)
