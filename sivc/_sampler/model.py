"""The outcome and the parts, joined into one model and into the state of one chain."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers
from sivc._core.pieces import Apply
from sivc._core.problem import Problem
from sivc._jit import compiled
from sivc._sampler.held import MOST_HELD, Held
from sivc._sampler.outcomes import Outcome, Point, describe_outcome, empty_point
from sivc._sampler.outcomes.gaussian import standardize_outcome
from sivc._sampler.parts.background.components import Components, principal_components
from sivc._sampler.parts.background.moves import BackgroundWork
from sivc._sampler.parts.background.prior import Background, BackgroundState
from sivc._sampler.parts.effects.bends import BENDS
from sivc._sampler.parts.effects.columns import Standardization, standardize_columns
from sivc._sampler.parts.effects.conditional import ZERO
from sivc._sampler.parts.effects.redraw import RedrawWork
from sivc._sampler.parts.effects.swaps import SwapWork
from sivc._sampler.parts.effects.terms import Terms, TermsState, add_effect
from sivc._sampler.parts.effects.visits import Visits
from sivc._sampler.parts.index.direction import Direction, DirectionState, DirectionWork
from sivc._sampler.parts.index.jumps import JumpWork
from sivc._sampler.parts.modifiers.moves import RoutesWork
from sivc._sampler.parts.modifiers.prior import Modifiers, ModifiersState, add_excess, fill_excess
from sivc._sampler.parts.noise import Noise, NoiseState, NoiseWork
from sivc._sampler.parts.slabs import Slabs, SlabsState, SlabsWork
from sivc._sampler.parts.sparsity import Sparsity, SparsityState
from sivc._sampler.spec import Spec
from sivc._sampler.vectors import Singles, add, add_rows, clear, singles


class Model(NamedTuple):
    """The data and the prior."""

    outcome: Outcome
    terms: Terms
    sparsity: Sparsity
    slabs: Slabs
    direction: Direction
    modifiers: Modifiers
    background: Background
    noise: Noise
    ones: Singles  # as long as a `Point`'s vectors


class Unknowns(NamedTuple):
    """The state of every part but the terms. A trace keeps all of it, as one row of *words*."""

    sparsity: SparsityState
    slabs: SlabsState
    direction: DirectionState
    modifiers: ModifiersState
    background: BackgroundState
    noise: NoiseState

    def laid_over(self, words: Integers) -> "Unknowns":
        """The same fields, as views of a row of words or of a matrix with a row for each draw."""
        ends = iter(np.cumsum([len(field) for part in self for field in part]).tolist())

        def view(field: np.ndarray) -> np.ndarray:
            end = next(ends)
            return words[..., end - len(field) : end].view(field.dtype)

        return Unknowns._make(type(part)(*map(view, part)) for part in self)


class Work(NamedTuple):
    """Scratch space, since the compiled moves allocate nothing."""

    visits: Visits
    redraw: RedrawWork
    swaps: SwapWork
    slabs: SlabsWork
    direction: DirectionWork
    jumps: JumpWork
    routes: RoutesWork
    background: BackgroundWork
    noise: NoiseWork
    bends: Singles  # one term's column and then its bends


class State(NamedTuple):
    """A single number sits alone in an array, so that compiled code can change it."""

    sparsity: SparsityState
    slabs: SlabsState
    direction: DirectionState
    modifiers: ModifiersState
    background: BackgroundState
    noise: NoiseState
    words: Integers  # the memory of those `Unknowns`
    terms: TermsState
    point: Point
    shapes: Singles  # at the present β; see `evaluate_shapes`
    excess: Singles  # see `fill_excess`
    held: Held
    work: Work


def build_model(
    problem: Problem, spec: Spec, apply: Apply = map
) -> tuple[Problem, Model, Standardization]:
    """The problem with its outcome standardized, its model, and the way back.

    The model has no background until `add_background`, because the start does without one.
    """
    family, centre, unit = standardize_outcome(problem.family)
    problem, outcome = replace(problem, family=family), describe_outcome(family)
    columns, back = standardize_columns(problem, spec, centre, unit, apply)
    direction = Direction.of(problem.indices[0], spec)
    width = len(direction.shapes.ordering)
    terms = Terms.of(columns, width, problem.indices[0].linear, spec)
    clinical = problem.linear[back.sources[terms.linear : terms.main]]
    modifiers = Modifiers.of(problem.indices[0], clinical, spec)
    model = Model(
        outcome=outcome,
        terms=terms,
        sparsity=Sparsity.of(len(terms.features), spec),
        slabs=Slabs.of(width, modifiers.places, columns.linear_sizes, spec),
        direction=direction,
        modifiers=modifiers,
        background=Background.none(),
        noise=Noise.of(problem, spec),
        ones=np.ones(len(outcome.y) + terms.linear + 1 + MOST_HELD, np.float32),
    )
    return problem, model, back


def add_background(model: Model, spec: Spec, apply: Apply = map) -> tuple[Model, list[Components]]:
    features, information = model.terms.features, model.outcome.information
    components, background = principal_components(model, spec, apply)
    absent, varying_odds = background.proba_of_none, model.modifiers.background_odds
    sparsity = Sparsity.of(len(features), spec, information, absent, varying_odds)
    return model._replace(background=background, sparsity=sparsity), components


def typical_unknowns(model: Model) -> Unknowns:
    return Unknowns(
        SparsityState.of(model),
        SlabsState.of(model),
        DirectionState.of(model),
        ModifiersState.of(model),
        BackgroundState.of(model),
        NoiseState.of(model),
    )


def empty_state(model: Model) -> State:
    """No effect of anything, and typical values of the prior's unknowns."""
    unknowns, length, shapes = typical_unknowns(model), len(model.ones), model.direction.shapes
    words = np.concatenate([field.view(np.int64) for part in unknowns for field in part])
    work = Work(
        Visits.of(model),
        RedrawWork.of(model),
        SwapWork.of(model),
        SlabsWork.of(model),
        DirectionWork.of(model),
        JumpWork.of(model),
        RoutesWork.of(model),
        BackgroundWork.of(model),
        NoiseWork.of(model),
        singles(1 + BENDS, length),
    )
    return State(
        **unknowns.laid_over(words)._asdict(),
        words=words,
        terms=TermsState.of(model),
        point=empty_point(model.outcome, length),
        shapes=singles(len(shapes.ordering), len(shapes.weights)),
        excess=singles(len(model.outcome.y)),
        held=Held.of(model),
        work=work,
    )


@compiled
def sum_afresh(model: Model, state: State) -> None:
    """Compute η from the coefficients. Moves only add to it, and their rounding errors add up."""
    eta, n, linear = state.point.eta, len(model.outcome.y), model.terms.linear
    components = model.background.components
    clear(n + linear, eta)
    add_rows(n + linear, model.ones, components, len(components), state.background.values, eta)
    fill_excess(model, state)
    add_excess(model, state, eta)
    for term in range(len(state.terms.states)):
        if term < linear:
            # Undo what the components took from this term.
            add(n, -np.float64(eta[n + term]), model.terms.clinical[term], eta)
        if state.terms.states[term] != ZERO:
            add_effect(model, state, state.shapes, term, state.terms.effects[term], eta)
