"""The data and the prior as the compiled code sees them, and the state of one chain.

The linear predictor is the background plus a sum of *terms*. Each term has a column, and a row of
coefficients: one for each shape of the index that multiplies the column, then one for each bend
of the column. The terms come in this order:

- the linear columns, which are always constant;
- the clinical variables once more, each zero or curved;
- g0, on a column of ones, which is zero or varying;
- the features, centred and scaled, which may be in any state.
"""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._sampler.bends import BENDS
from sivc._sampler.conditional import Options, empty_options
from sivc._sampler.likelihood import Likelihood, Point, empty_point
from sivc._sampler.prior import CLINICAL_SCALE, CLINICAL_SHAPE, SLAB_SHAPE, VAGUE_SD, Prior
from sivc._sampler.shapes import Shapes, ShapeSpace
from sivc._sampler.vectors import Singles

# The coefficients that a block can hold beside the linear ones.
MOST_HELD = 72


class Background(NamedTuple):
    """A small normal effect of every feature, as one coefficient for each principal component."""

    bounds: Integers  # data type k has the components from bounds[k] up to bounds[k + 1]
    # Component × subject, and then the linear terms. Each row is a joint step, in which the linear
    # terms give way to the component. That serves the proposals only.
    components: Singles
    information: Vector  # the likelihood's curvature along each of those steps
    scores: Vector  # its typical slope along each, at a coefficient of 0


class JointModel(NamedTuple):
    clinical: Singles  # term × subject, for the terms up to g0
    features: Singles  # the other terms
    ones: Singles  # as long as a `Point`'s vectors
    linear: int  # the number of linear terms
    main: int  # the number of g0's term
    shapes: Shapes
    bend_maps: Matrix  # for each term, see `bends`; all zero if it cannot be curved
    background: Background
    noise_columns: Singles  # what the logarithm of the noise variance may depend on
    likelihood: Likelihood
    prior: Prior
    index_steps: Matrix  # q × q, shapes the proposals for β
    index_attempts: int  # steps of β in a sweep; 0 keeps it fixed
    index_flips: int  # proposals in a sweep to add a variable to the index, or to drop one


class Workspace(NamedTuple):
    """The compiled moves allocate nothing. None of this outlasts the move that fills it."""

    vectors: Singles
    numbers: Matrix
    sums: Vector  # for the innermost calls
    visits: Integers
    active: Integers  # the terms that are not zero
    moves: Integers  # of a background
    options: Options
    bends: Singles  # of one term
    rows: Singles  # one for each shape
    shapes: Singles  # at a proposed β
    shape_space: ShapeSpace
    held: Integers  # with `blocks`, see that module
    blocks: Singles


class State(NamedTuple):
    """A single number sits alone in an array, so that compiled code can change it."""

    states: Integers  # of each term
    effects: Matrix  # term × coefficient; those that a term's state does not free are 0
    direction: Vector
    regime: Integers  # which row of the prior's counts applies
    variances: Vector  # of each slab, over the noise variance
    linear_sd: Vector  # of each linear term's prior
    background: Vector  # each component's coefficient
    background_variances: Vector  # for each data type; 0 where it has no background
    noise: Vector  # the noise variance
    noise_effects: Vector  # of each noise column
    tail: Integers  # which of the prior's tails the noise has
    point: Point  # with the latent weights
    # The rest follows from the above.
    counts: Vector  # the features in each state
    shapes: Singles  # see `evaluate_shapes`
    work: Workspace


def empty_state(model: JointModel) -> State:
    """No effect of anything, and typical values of the prior's unknowns."""
    prior, width, terms = model.prior, len(model.shapes.ordering), len(model.bend_maps)
    point = empty_point(model.likelihood, len(model.ones) - len(model.likelihood.y))
    return State(
        states=np.zeros(terms, dtype=np.int64),
        effects=np.zeros((terms, width + BENDS)),
        direction=np.zeros(len(model.shapes.variables)),
        regime=np.zeros(1, dtype=np.int64),
        variances=prior.scales / SLAB_SHAPE,
        linear_sd=typical_linear_sd(prior),
        background=np.zeros(model.background.bounds[-1]),
        background_variances=np.zeros(len(model.background.bounds) - 1),
        noise=np.ones(1),
        noise_effects=np.zeros(len(model.noise_columns)),
        tail=np.zeros(1, dtype=np.int64),
        point=point,
        counts=np.zeros(4),
        shapes=np.zeros((width, len(model.shapes.weights)), np.float32),
        work=_empty_workspace(model),
    )


def typical_linear_sd(prior: Prior) -> Vector:
    clinical_sd = np.sqrt(CLINICAL_SCALE / (CLINICAL_SHAPE - 1))
    return np.where(prior.linear_factors > 0, clinical_sd * prior.linear_factors, VAGUE_SD)


def _empty_workspace(model: JointModel) -> Workspace:
    width, length, terms = len(model.shapes.ordering), len(model.ones), len(model.bend_maps)
    room = length - len(model.likelihood.y)
    most = max(room, width + BENDS, len(model.shapes.variables), model.background.bounds[-1], 32)

    def singles(*shape: int) -> Singles:
        return np.zeros(shape, np.float32)  # Pages that are never written take no memory.

    return Workspace(
        vectors=singles(3, length),
        numbers=np.zeros((4, most)),
        sums=np.zeros(most),
        visits=np.zeros((terms, 2), np.int64),
        active=np.zeros(terms, np.int64),
        moves=np.zeros((most, 3), np.int64),
        options=empty_options(width),
        bends=singles(1 + BENDS, length),
        rows=singles(width, length),
        shapes=singles(width, len(model.shapes.weights)),
        shape_space=ShapeSpace.of(model.shapes),
        held=np.zeros((room, 2), np.int64),
        blocks=singles(2, room, length),
    )
