"""Coefficients that give way together while something else changes.

A term that the others can largely make up for is hard to move while they stand still. So some of
their coefficients are *held*: they join the end of η, with their priors as the likelihood there.
Each then has a row, which is what a unit of it adds to that longer η. A *block* is those rows made
orthonormal under the curvature, so that what they can make up is a projection.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._jit import subroutine
from sivc._sampler.parts.effects.terms import add_effect, prior_sd
from sivc._sampler.parts.modifiers.prior import add_excess
from sivc._sampler.vectors import Singles, clear, copy, normalize, project_out, singles

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

MOST_HELD = 72  # beside the linear coefficients and the level
HELD_COMPONENTS = 16  # of each data type's background
# These two are no terms: a component of the background, and the level of η where that is open.
COMPONENT, LEVEL = -1, -2


class Held(NamedTuple):
    terms: Integers  # of each held coefficient
    places: Integers  # in its term's row, or among the components
    block: Singles
    unit: Vector  # scratch space, like `sums`
    sums: Vector

    @classmethod
    def of(cls, model: Model) -> Held:
        room, unit = len(model.ones) - len(model.outcome.y), model.slabs.which.shape[1]
        terms, places = np.zeros((2, room), np.int64)
        return cls(terms, places, singles(room, len(model.ones)), np.zeros(unit), np.zeros(room))


@subroutine
def _hold(model: Model, state: State, term: int, place: int, value: float, sd: float) -> None:
    """Hold one more coefficient, if there is room."""
    point = state.point
    i = point.length[0]
    if i < len(point.eta):
        slot = i - len(model.outcome.y)
        state.held.terms[slot], state.held.places[slot] = term, place
        point.eta[i], point.curvature[i] = value, 1 / (sd * sd)
        point.residual[i] = -point.curvature[i] * point.eta[i]
        point.fit[0] += 0.5 * point.residual[i] * point.eta[i]
        point.length[0] += 1


@subroutine
def hold_linear(model: Model, state: State, with_level: bool) -> None:
    """These always come first, where the background's components expect them."""
    for term in range(model.terms.linear):
        _hold(model, state, term, 0, state.terms.effects[term, 0], state.slabs.linear_sd[term])
    if with_level and not model.outcome.has_intercept:
        _hold(model, state, LEVEL, 0, 0.0, np.inf)


@subroutine
def hold_components(model: Model, state: State) -> None:
    """The leading ones of each background that is present."""
    bounds, background = model.background.bounds, state.background
    for kind in range(len(background.variances)):
        sd, end = np.sqrt(background.variances[kind]), bounds[kind + 1]
        for k in range(bounds[kind], min(bounds[kind] + HELD_COMPONENTS, end) if sd > 0 else 0):
            _hold(model, state, COMPONENT, k, background.values[k], sd)


@subroutine
def hold_term(model: Model, state: State, term: int) -> None:
    row, own_state = state.terms.effects[term], state.terms.states[term]
    for k in range(len(row)):
        if row[k] != 0:
            _hold(model, state, term, k, row[k], prior_sd(model, state, term, own_state, k))


@subroutine
def release(model: Model, state: State) -> None:
    """Put the held coefficients back where they belong."""
    point, n = state.point, len(model.outcome.y)
    for i in range(n, point.length[0]):
        term, place = state.held.terms[i - n], state.held.places[i - n]
        point.fit[0] -= 0.5 * point.residual[i] * point.eta[i]
        # A coefficient of exactly 0 would count as one that its term does not have.
        value = point.eta[i] if point.eta[i] != 0 else np.float32(1e-30)
        if term == COMPONENT:
            state.background.values[place] = value
        elif term != LEVEL:
            state.terms.effects[term, place] = value
    point.length[0] = n


@subroutine
def fill_block(model: Model, state: State, shapes: Singles, block: Singles) -> None:
    """Its last columns are a lower triangle: what each row adds to the held coefficients."""
    point, held, n = state.point, state.held, len(model.outcome.y)
    length = point.length[0]
    for slot in range(length - n):
        row, term, place = block[slot], held.terms[slot], held.places[slot]
        clear(length, row)
        if term == COMPONENT:
            copy(n + model.terms.linear, model.background.components[place], row)
            add_excess(model, state, row)
        elif term == LEVEL:
            copy(n, model.ones, row)
        else:
            for k in range(len(held.unit)):
                held.unit[k] = k == place
            add_effect(model, state, shapes, term, held.unit, row)
        row[n + slot] = 1
        project_out(length, point.curvature, block, slot, model.ones, held.sums, row)
        normalize(length, point.curvature, row)
