"""Each move, made alone, must keep the joint law of the unknowns and the outcome (Geweke, 2004).

Draw the unknowns from the prior, and an outcome from them. They are then a draw from that outcome's
posterior, and stay one however often a right move is made. So no statistic may drift, on average
over many independent draws. That needs no convergence, and holds for a move that mixes badly.
"""

from functools import cache

import numpy as np
import pytest
from joint_law import CONSTANT, CURVED, VARYING, JointLaw, N, P, Q, family_of

from sivc._jit import pack
from sivc._sampler.model import empty_state, sum_afresh
from sivc._sampler.outcomes import describe_outcome
from sivc._sampler.parts.index.shapes import evaluate_shapes
from sivc._sampler.sweep import Periods, Schedule, Tuning, run_sweeps
from sivc._sampler.trace import THINNING, Recorder, Tally

DRAWS, SWEEPS = 4000, 24
# Among all the statistics of all the tests, chance alone passes this about once in 100 times.
MOST_Z = 4.8
NOISE_MOVES = {"noise_variance", "noise_effects", "tail"}
NOT_MADE = {"gaussian": {"stretch"}, "logistic": NOISE_MOVES, "cox": NOISE_MOVES}
MOVES = [*Periods._fields, "flips", "whole sweep"]


@cache
def joint_draws(outcome):
    law = JointLaw(outcome)
    drawn, y = law.draw(DRAWS, np.random.default_rng(1))
    outcomes = [describe_outcome(family_of(outcome, own)) for own in y]
    return law, drawn, y, outcomes, statistics(law, drawn, y)


def statistics(law, drawn, y):
    """Each has a row for each draw."""
    terms, eta, beta = law.model.terms, law.eta(drawn), drawn.direction.beta
    used, sizes, noise = drawn.effects != 0, drawn.background.variances, drawn.noise
    # Given the rest, each of these has a mean of 0 under the prior.
    excess = (drawn.effects / (law.effect_sd(drawn) + ~used)) ** 2 - used
    values = drawn.background.values
    background = (values / (law.background_sd(drawn) + (values == 0))) ** 2 - (values != 0)
    fit, counts = law.log_likelihood(eta, drawn.weights, y), drawn.sparsity.counts
    nothing = (counts[:, 0] == P) & ~sizes.any(axis=1)
    found = {
        "likelihood": fit,
        "spread of η": np.log(eta.std(axis=1)),
        "features' states": np.eye(4)[drawn.states[:, -P:]],
        "numbers in each state": counts,
        "any in each state": counts > 0,
        "nothing": nothing,
        "clinical bends": (drawn.states[:, terms.linear : terms.main] == CURVED).sum(axis=1),
        "clinical products": (drawn.states[:, terms.linear : terms.main] == VARYING).sum(axis=1),
        "g0": drawn.states[:, terms.main] == VARYING,
        "coefficients at each place": used.sum(axis=1),
        "coefficients": used.sum(axis=(1, 2)),
        "linear sizes": excess[:, : terms.linear].sum(axis=(1, 2)),
        "sizes of g0 and clinical bends": excess[:, terms.linear : -P].sum(axis=(1, 2)),
        "features' sizes": excess[:, -P:].sum(axis=(1, 2)),
        "averages' sizes": np.arcsinh(excess[:, -P:, 0]).sum(axis=1),
        "slabs": np.log(drawn.slabs.variances),
        "all slabs": np.log(drawn.slabs.variances).sum(axis=1),
        "slabs with the noise": np.log(drawn.slabs.variances).sum(axis=1)
        * np.log(noise.variance[:, 0]),
        "clinical variance": np.log(drawn.slabs.linear_sd[:, -1]),
        "regime": drawn.sparsity.regime,
        "regime with states": drawn.sparsity.regime * (counts - counts.mean(axis=0).round()),
        "regime with nothing": drawn.sparsity.regime[:, 0] * nothing,
        "index variables": (beta != 0).sum(axis=1),
        "β": np.hstack([beta**2, beta * np.roll(beta, 1, axis=1)]),
        "β where effects vary": beta**2 * used[..., 1 : law.width].sum(axis=(1, 2))[:, None],
        "evenness of β": np.abs(beta).sum(axis=1),
        "routes": np.eye(1 + Q)[drawn.routes[:, -P:]].sum(axis=1),
        "features with a modifier": (drawn.routes > 0).sum(axis=1),
        "shared routes": (drawn.modifiers.counts * (drawn.modifiers.counts - 1)).sum(axis=1),
        "routes' regime": drawn.modifiers.regime,
        "that regime with the routes": drawn.modifiers.regime * drawn.modifiers.counts,
        "modifiers' sizes": excess[..., -3:].sum(axis=(1, 2)),
        "background's route": np.eye(1 + Q)[drawn.modifiers.background[:, 0]],
        "its peak": np.log(drawn.modifiers.peak) * np.log(sizes.sum(axis=1, keepdims=True) + 1e-3),
        "its strength": drawn.modifiers.strengths[:, 0] ** 2,
        "background present": sizes > 0,
        "background's variance": np.log(sizes + 0.1 * (sizes == 0)),
        "background's visibility": np.minimum(sizes / noise.variance, 2) ** 2,
        "background's sizes": background.sum(axis=1),
        "noise": np.log(noise.variance),
        "tail": np.hstack([noise.tail, noise.tail > 0]),
        "noise effects": (noise.effects != 0).sum(axis=1),
        "their sizes": (noise.effects**2).sum(axis=1),
    }
    if law.outcome == "gaussian":
        found["errors"] = np.log((drawn.weights * (y - eta) ** 2).sum(axis=1))
        found["weights"] = np.log(drawn.weights * law.noise_law(drawn)[1]).sum(axis=1)
    return {name: 1.0 * own.reshape(len(y), -1) for name, own in found.items()}


def make_moves(law, drawn, outcomes, move):
    """Where each draw ends up, and the η that the moves have kept along the way."""
    model, first = law.model, law.model.terms.main + 1
    every = Periods.of(model, disputed=2, stuck=True)
    assert {name for name, period in every._asdict().items() if not period} == NOT_MADE[law.outcome]
    if move in ("direction", "flips"):
        steps, flips = (0, 3) if move == "flips" else (3, 0)
        model = model._replace(direction=model.direction._replace(steps=steps, flips=flips))
        move = "direction"
    if move != "whole sweep":
        every = Periods._make(int(name == move) for name in Periods._fields)
    routes = 0.1 + 0.6 * np.eye(1 + Q)[np.resize([0, 1, 3], first + P)]
    routes[[*range(model.terms.linear), first - 1]] = np.eye(1 + Q)[0]
    schedule = Schedule(
        every,
        rates=np.resize([1.0, 0.2, 0.5], first + P),
        routes=routes,
        pairs=first + np.array([[0, 1, -1 - first], [1, 2, 1 - first], [2, 3, 1 - first]]),
        disputed=np.arange(first - 2, first + P),
        cycles=np.array([1, 2]),
    )
    state, tuning = empty_state(model), Tuning.of(model)
    tuning.direction.sizes[:], tuning.refresh.sizes[:] = 0.6, 0.7
    tally = Tally(np.zeros((first + P, 4 + Q)), np.zeros(P), np.zeros(N))
    recorder, rng = pack(Recorder.of(state, SWEEPS // THINNING)), np.random.default_rng(2)
    both, plan = (pack(model), pack(state)), (pack(schedule), pack(tuning), 0, SWEEPS, pack(tally))
    shapes = pack(model.direction.shapes), pack(state.work.direction.space)

    state.point.curvature[:N] = 0.1 if law.outcome == "logistic" else 0.4
    live = state.words, *state.terms, state.point.weight[:N]
    names = "words", "states", "routes", "effects", "weights"
    stored = [getattr(drawn, name).copy() for name in names]
    eta = np.empty((len(outcomes), N))
    for number, outcome in enumerate(outcomes):
        for target, own in zip(live, stored, strict=True):
            target[:] = own[number]
        model.outcome.y[:] = outcome.y
        for target, own in zip(model.outcome.events, outcome.events, strict=True):
            target[:] = own
        evaluate_shapes(*shapes, state.direction.beta, law.width, state.shapes)
        sum_afresh(*both)
        run_sweeps(*both, *plan, recorder, rng)
        for source, own in zip(live, stored, strict=True):
            own[number] = source
        eta[number] = state.point.eta[:N]
    return law.unpack(*stored), eta


def drifts(before, after):
    """Each statistic's largest z-score. The floor keeps mere rounding from counting."""
    changes = {name: after[name] - before[name] for name in before}
    return {
        name: np.abs(own.sum(axis=0) / np.sqrt((own**2 + 1e-6).sum(axis=0))).max()
        for name, own in changes.items()
    }


@pytest.mark.parametrize(
    ("outcome", "move"),
    [(outcome, move) for outcome, left in NOT_MADE.items() for move in MOVES if move not in left],
)
def test_the_move_keeps_the_joint_law(outcome, move):
    law, drawn, y, outcomes, before = joint_draws(outcome)
    moved, eta = make_moves(law, drawn, outcomes, move)
    after = statistics(law, moved, y)

    assert {name: z for name, z in drifts(before, after).items() if not z < MOST_Z} == {}
    changed = np.hstack([np.abs(after[name] - before[name]) > 1e-3 for name in before]).any(axis=1)
    assert changed.mean() > 0.2, "a move that is never accepted would pass"
    # What the moves keep beside the unknowns must still follow from them.
    error = eta - law.eta(moved)
    error -= error.mean(axis=1, keepdims=True) * (outcome == "cox")
    assert (np.abs(error).max(axis=1) < 1e-3 * (1 + np.abs(eta).max(axis=1))).all()
    np.testing.assert_array_equal(
        moved.sparsity.counts, np.eye(4)[moved.states[:, -P:]].sum(axis=1)
    )
    assert not moved.effects[moved.states == CONSTANT, 1:].any()
    routes = np.hstack([moved.routes[:, -P:], moved.modifiers.background])
    varying = np.hstack([moved.states[:, -P:] == VARYING, moved.modifiers.background > 0])
    taken = (np.eye(1 + Q)[routes] * varying[..., None]).sum(axis=1)
    np.testing.assert_array_equal(moved.modifiers.counts, taken)


def test_a_move_that_is_right_for_a_slightly_different_prior_fails():
    law, drawn, y, outcomes, before = joint_draws("logistic")
    other = JointLaw("logistic")
    other.model.slabs.scales[:] *= 1.1
    moved, _ = make_moves(other, drawn, outcomes, "stretch")
    assert max(drifts(before, statistics(law, moved, y)).values()) > MOST_Z
