"""The terms, their prior, and what all moves need to know about one.

The linear predictor is the background plus a sum of *terms*. Each term has a column, and a row of
coefficients: one for each shape of the index that multiplies the column, one for each bend of the
column, and one for each shape of its modifier, if it has one. The terms come in this order:

- the linear columns, which are always constant;
- the clinical variables once more, each zero, curved, or varying with a modifier;
- g0, on a column of ones, which is zero or varying;
- the features, centred and scaled, which may be in any state.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._jit import subroutine
from sivc._sampler.parts.effects.bends import BENDS, fill_bends
from sivc._sampler.parts.effects.columns import Columns
from sivc._sampler.parts.effects.conditional import CONSTANT, CURVED, VARYING, ZERO, Options
from sivc._sampler.parts.modifiers.prior import add_modified, route_proba, route_shapes
from sivc._sampler.parts.sparsity import state_odds
from sivc._sampler.spec import Spec
from sivc._sampler.vectors import Singles, add, add_rows

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

CLINICAL_BEND_SD = (0.12, 0.07, 0.04)
PRODUCT_SD = 0.35  # of a clinical variable's coefficients of a modifier's shapes
# The shapes that every visit to a term tries. The rest are tried only once its effect varies.
USUAL_SHAPES = 4


class Terms(NamedTuple):
    clinical: Singles  # term × subject, for the terms up to g0
    features: Singles  # the other terms
    linear: int  # the number of linear terms
    main: int  # the number of g0's term
    bend_maps: Matrix  # for each term, see `bends`; all zero if it cannot be curved
    orders: Vector  # the probability that a varying effect has just the first k + 1 shapes
    usual_shapes: int
    main_sd: Vector  # of g0's coefficients; 0 for those that the linear columns cover

    @classmethod
    def of(cls, columns: Columns, width: int, index_is_linear: bool, spec: Spec) -> Terms:
        clinical, features, maps, sizes = columns
        steps, orders, usual = np.arange(width - 1), np.eye(width)[-1], width
        main_sd = np.sqrt([0.0, *(0.1 * 0.5**steps)])
        main_sd[1] *= not index_is_linear
        if spec.adaptive:
            orders = np.array([0.0, *(0.7**steps)])
            orders, usual = orders / orders.sum(), min(width, USUAL_SHAPES)
        return cls(clinical, features, len(sizes), len(clinical) - 1, maps, orders, usual, main_sd)


class TermsState(NamedTuple):
    states: Integers
    routes: Integers  # 0 unless the effect varies with a modifier
    effects: Matrix  # term × coefficient; those that a term's state does not free are 0

    @classmethod
    def of(cls, model: Model) -> TermsState:
        states, routes = np.zeros((2, len(model.terms.bend_maps)), np.int64)
        return cls(states, routes, np.zeros((len(states), model.slabs.which.shape[1])))


def most_coefficients(model: Model) -> int:
    """In any one state."""
    return max(len(model.terms.orders), 1 + BENDS, 1 + model.modifiers.places)


@subroutine
def column(terms: Terms, term: int) -> Singles:
    return terms.features[term - terms.main - 1] if term > terms.main else terms.clinical[term]


@subroutine
def can_bend(terms: Terms, term: int) -> bool:
    return terms.bend_maps[term, 0, 2] > 0


@subroutine
def place_in_row(state: int, route: int, k: int, all_shapes: int) -> int:
    """Where a state's coefficient k is kept."""
    if k > 0 and state == CURVED:
        return all_shapes + k - 1
    return all_shapes + BENDS + k - 1 if k > 0 and route > 0 else k


@subroutine
def read_term(state: State, term: int, size: int, coefficients: Vector) -> None:
    own_state, route = state.terms.states[term], state.terms.routes[term]
    for k in range(size):
        place = place_in_row(own_state, route, k, len(state.shapes))
        coefficients[k] = state.terms.effects[term, place]


@subroutine
def write_term(
    state: State, term: int, own_state: int, route: int, size: int, coefficients: Vector
) -> None:
    row = state.terms.effects[term]
    state.terms.states[term], state.terms.routes[term] = own_state, route * (own_state == VARYING)
    for k in range(len(row)):
        row[k] = 0.0
    for k in range(size):
        row[place_in_row(own_state, route, k, len(state.shapes))] = coefficients[k]


@subroutine
def prior_sd(model: Model, state: State, term: int, own_state: int, place: int) -> float:
    """Of the coefficient at this place in the term's row, were the term in `own_state`."""
    terms = model.terms
    if term > terms.main:
        slab = model.slabs.which[own_state, place]
        return np.sqrt(state.slabs.variances[slab] * state.noise.variance[0])
    if term < terms.linear:
        return state.slabs.linear_sd[term]
    if term == terms.main:
        return terms.main_sd[place]
    if place >= len(terms.orders) + BENDS:
        return PRODUCT_SD
    return CLINICAL_BEND_SD[place - len(terms.orders)] if place else 0.0


@subroutine
def fill_term_prior(
    model: Model, state: State, term: int, route: int, width: int, offer: int, options: Options
) -> None:
    """Set the options for one route, and for the states that `offer` has as bits.

    The index offers its first `width` shapes. The counts must leave this term out.
    """
    terms, sizes, odds, orders = model.terms, options.sizes, options.odds, model.terms.orders
    if route > 0:
        orders, width = model.modifiers.orders[route], len(route_shapes(model, state.shapes, route))
    if term > terms.main:
        zero, constant, varying, curved = state_odds(model, state)
        varying *= route_proba(model, state, route)
    elif term >= terms.linear:
        zero = 1.0 if term == terms.main else max(terms.main - terms.linear, 4.0)
        constant, varying, curved = 0.0, 1.0, 1.0
        if term < terms.main:
            varying = model.modifiers.partners[term - terms.linear, route]
    else:
        zero, constant, varying, curved = 0.0, 1.0, 0.0, 0.0
    sizes[ZERO], sizes[CONSTANT] = 1, constant > 0
    sizes[VARYING] = width if offer & (1 << VARYING) and varying > 0 else 0
    sizes[CURVED] = 1 + BENDS if offer & (1 << CURVED) and can_bend(terms, term) else 0
    odds[ZERO, 0] = zero if offer & (1 << ZERO) else 0.0
    odds[CONSTANT, 0] = constant if offer & (1 << CONSTANT) else 0.0
    odds[CURVED, BENDS] = curved
    for each in range(CONSTANT, 4):
        for k in range(sizes[each]):
            place = place_in_row(each, route, k, len(terms.orders))
            options.scales[each, k] = prior_sd(model, state, term, each, place)
    for k in range(sizes[VARYING]):
        odds[VARYING, k] = varying * orders[k] if options.scales[VARYING, k] > 0 else 0.0


@subroutine
def add_effect(
    model: Model, state: State, shapes: Singles, term: int, row: Vector, target: Singles
) -> None:
    """Add the part of η that the term would have with this row of coefficients."""
    x, width, bends = column(model.terms, term), len(shapes), state.work.bends
    add_rows(len(x), x, shapes, width, row, target)
    add_modified(model, x, state.terms.routes[term], row[width + BENDS :], target)
    if row[width] != 0 or row[width + 1] != 0 or row[width + 2] != 0:
        fill_bends(x, model.terms.bend_maps[term], bends)
        for k in range(BENDS):
            add(len(x), row[width + k], bends[1 + k], target)
