"""The lists of terms that `redraw_terms` goes through. Making one returns its length."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._jit import subroutine
from sivc._sampler.held import fill_block, hold_components, hold_linear, hold_term
from sivc._sampler.parts.effects.conditional import CONSTANT, CURVED, VARYING, ZERO

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

STRAIGHT = (1 << ZERO) + (1 << CONSTANT) + (1 << VARYING)
CURVED_EVERY = 3  # sweeps, for the terms that are visited often


class Visits(NamedTuple):
    terms: Integers
    offers: Integers  # the states on offer, as a sum of 2 ** state
    # The chance that the term would have had this visit if it were zero. 0 marks a visit that has
    # nothing to do with being zero, and does not count in the tally.
    rates: Vector
    active: Integers  # see `list_active`

    @classmethod
    def of(cls, model: Model) -> Visits:
        terms, offers, active = np.zeros((3, len(model.terms.bend_maps)), np.int64)
        return cls(terms, offers, np.zeros(len(terms)), active)


@subroutine
def list_scheduled(state: State, rates: Vector, sweep: int, rng: np.random.Generator) -> int:
    """Visit each term that is not zero, and the others with the chances in `rates`."""
    count = 0
    for term in range(len(rates)):
        if state.terms.states[term] != ZERO or rng.random() < rates[term]:
            curved = rates[term] < 0.3 or (sweep + term) % CURVED_EVERY == 0
            count = _append(state, count, term, STRAIGHT + curved * (1 << CURVED), rates[term])
    return count


@subroutine
def list_varying(state: State, active: Integers) -> int:
    """Visit each term that varies along the index, and keep it so."""
    count = 0
    for term in active:
        if state.terms.states[term] == VARYING and state.terms.routes[term] == 0:
            count = _append(state, count, term, 1 << VARYING, 0.0)
    return count


@subroutine
def list_disputed(model: Model, state: State, disputed: Integers, rng: np.random.Generator) -> int:
    """Visit half of the disputed terms, and hold all others so that they give way."""
    states, count = state.terms.states, 0
    for term in disputed:
        if rng.random() < 0.5:
            count = _append(state, count, term, STRAIGHT + (1 << CURVED), 0.0)
    hold_linear(model, state, True)
    hold_components(model, state)
    # The varying terms come first, in case there is no room for all.
    for turn in range(2):
        visit = 0
        for term in range(model.terms.linear, len(states)):
            if visit < count and term == state.work.visits.terms[visit]:
                visit += 1
            elif states[term] != ZERO and (states[term] != VARYING) == turn:
                hold_term(model, state, term)
    fill_block(model, state, state.shapes, state.held.block)
    return count


@subroutine
def list_active(state: State) -> Integers:
    """The terms that are not zero, in order."""
    active, count = state.work.visits.active, 0
    for term in range(len(active)):
        if state.terms.states[term] != ZERO:
            active[count] = term
            count += 1
    return active[:count]


@subroutine
def _append(state: State, count: int, term: int, offer: int, rate: float) -> int:
    visits = state.work.visits
    visits.terms[count], visits.offers[count], visits.rates[count] = term, offer, rate
    return count + 1
