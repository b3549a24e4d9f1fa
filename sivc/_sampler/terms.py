"""What all moves need to know about a term."""

import numpy as np

from sivc._core.arrays import Vector
from sivc._core.compiled import compiled, subroutine
from sivc._sampler.bends import BENDS, fill_bends
from sivc._sampler.conditional import CONSTANT, CURVED, VARYING, ZERO
from sivc._sampler.model import JointModel, State
from sivc._sampler.prior import CLINICAL_BEND_SD
from sivc._sampler.vectors import Singles, add, add_rows, clear


@subroutine
def column(model: JointModel, term: int) -> Singles:
    return model.features[term - model.main - 1] if term > model.main else model.clinical[term]


@subroutine
def prior_sd(model: JointModel, state: State, term: int, k: int) -> float:
    """Of the coefficient at place k in the term's row, in its present state."""
    if term > model.main:
        return np.sqrt(state.variances[model.prior.slabs[state.states[term], k]] * state.noise[0])
    if term < model.linear:
        return state.linear_sd[term]
    return model.prior.main_sd[k] if term == model.main else CLINICAL_BEND_SD[k - len(state.shapes)]


@subroutine
def has_nothing(state: State, apart_from: int) -> bool:
    """Whether no feature has an effect, and no data type a background, apart from one of them."""
    total = state.counts[CONSTANT] + state.counts[VARYING] + state.counts[CURVED]
    for kind in range(len(state.background_variances)):
        total += state.background_variances[kind] * (kind != apart_from)
    return total == 0


@subroutine
def add_effect(
    model: JointModel, state: State, shapes: Singles, term: int, row: Vector, target: Singles
) -> None:
    """Add the part of η that the term would have with this row of coefficients."""
    x, width, bends = column(model, term), len(shapes), state.work.bends
    add_rows(len(x), x, shapes, width, row, target)
    if row[width] != 0 or row[width + 1] != 0 or row[width + 2] != 0:
        fill_bends(x, model.bend_maps[term], bends)
        for k in range(BENDS):
            add(len(x), row[width + k], bends[1 + k], target)


@compiled
def sum_afresh(model: JointModel, state: State) -> None:
    """Compute η from the coefficients. Moves only add to it, and their rounding errors add up."""
    eta, n, components = state.point.eta, len(model.likelihood.y), model.background.components
    clear(n + model.linear, eta)
    add_rows(n + model.linear, model.ones, components, len(components), state.background, eta)
    for term in range(len(state.states)):
        if term < model.linear:
            # Undo what the components took from this term.
            add(n, -np.float64(eta[n + term]), model.clinical[term], eta)
        if state.states[term] != ZERO:
            add_effect(model, state, state.shapes, term, state.effects[term], eta)
