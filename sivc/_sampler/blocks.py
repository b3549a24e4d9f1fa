"""Coefficients that give way together while something else changes.

A term that the others can largely make up for is hard to move while they stand still. So some of
their coefficients are *held*: they join the end of η, with their priors as the likelihood there.
Each then has a row, which is what a unit of it adds to that longer η. A *block* is those rows made
orthonormal under the curvature, so that what they can make up is a projection.
"""

import numpy as np

from sivc._core.compiled import subroutine
from sivc._sampler.likelihood import SURVIVAL
from sivc._sampler.model import JointModel, State
from sivc._sampler.terms import add_effect, prior_sd
from sivc._sampler.vectors import Singles, clear, copy, normalize, project_out

# A held coefficient is listed by its term and its place in the term's row. These two are no terms:
# a component of the background, and the level of η, which a survival outcome leaves open.
COMPONENT, LEVEL = -1, -2


@subroutine
def hold(model: JointModel, state: State, term: int, k: int, value: float, sd: float) -> None:
    """Hold one more coefficient, if there is room."""
    point = state.point
    i = point.length[0]
    if i < len(point.eta):
        slot = i - len(model.likelihood.y)
        state.work.held[slot, 0], state.work.held[slot, 1] = term, k
        point.eta[i], point.curvature[i] = value, 1 / (sd * sd)
        point.residual[i] = -point.curvature[i] * point.eta[i]
        point.fits[0] += 0.5 * point.residual[i] * point.eta[i]
        point.length[0] += 1


@subroutine
def hold_linear(model: JointModel, state: State, with_level: bool) -> None:
    """These always come first, where the background's components expect them."""
    for term in range(model.linear):
        hold(model, state, term, 0, state.effects[term, 0], state.linear_sd[term])
    if with_level and model.likelihood.kind == SURVIVAL:
        hold(model, state, LEVEL, 0, 0.0, np.inf)


@subroutine
def hold_term(model: JointModel, state: State, term: int) -> None:
    for k in range(state.effects.shape[1]):
        if state.effects[term, k] != 0:
            hold(model, state, term, k, state.effects[term, k], prior_sd(model, state, term, k))


@subroutine
def release(model: JointModel, state: State) -> None:
    """Put the held coefficients back where they belong."""
    point, n = state.point, len(model.likelihood.y)
    for i in range(n, point.length[0]):
        term, k = state.work.held[i - n, 0], state.work.held[i - n, 1]
        point.fits[0] -= 0.5 * point.residual[i] * point.eta[i]
        # A coefficient of exactly 0 would count as one that its term does not have.
        value = point.eta[i] if point.eta[i] != 0 else np.float32(1e-30)
        if term == COMPONENT:
            state.background[k] = value
        elif term != LEVEL:
            state.effects[term, k] = value
    point.length[0] = n


@subroutine
def fill_block(model: JointModel, state: State, shapes: Singles, block: Singles) -> None:
    """Its last columns are a lower triangle: what each row adds to the held coefficients."""
    point, work, n = state.point, state.work, len(model.likelihood.y)
    length, unit = point.length[0], work.numbers[3]
    for slot in range(length - n):
        row, term, k = block[slot], work.held[slot, 0], work.held[slot, 1]
        clear(length, row)
        if term == COMPONENT:
            copy(n + model.linear, model.background.components[k], row)
        elif term == LEVEL:
            copy(n, model.ones, row)
        else:
            for other in range(state.effects.shape[1]):
                unit[other] = other == k
            add_effect(model, state, shapes, term, unit, row)
        row[n + slot] = 1
        project_out(length, point.curvature, block, slot, model.ones, work.sums, row)
        normalize(length, point.curvature, row)
