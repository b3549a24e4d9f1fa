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
from numpy.typing import NDArray

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._sampler.conditional import Options, empty_options
from sivc._sampler.likelihood import Likelihood
from sivc._sampler.prior import CLINICAL_SCALE, CLINICAL_SHAPE, SLAB_SHAPE, VAGUE_SD, Prior
from sivc._sampler.shapes import Shapes

WORK_ROWS = 10


class Background(NamedTuple):
    """A small normal effect of every feature, as one coefficient for each principal component."""

    bounds: Integers  # data type k has the components from bounds[k] up to bounds[k + 1]
    components: NDArray[np.float32]  # component × subject
    # For the proposals only: how far the linear terms should give way to each component, and the
    # likelihood's curvature along that joint step.
    shear: Matrix
    information: Vector


class JointModel(NamedTuple):
    columns: NDArray[np.float32]  # term × subject; single precision halves the memory traffic
    linear: int  # the number of linear terms
    main: int  # the number of g0's term
    shapes: Shapes
    bend_maps: Matrix  # for each term, see `bends`; all zero if it cannot be curved
    background: Background
    noise_columns: Matrix  # what the logarithm of the noise variance may depend on
    likelihood: Likelihood
    prior: Prior
    index_steps: Matrix  # q × q, shapes the proposals for β
    index_attempts: int  # steps of β in a sweep; 0 keeps it fixed
    index_flips: int  # proposals in a sweep to add a variable to the index, or to drop one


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
    weight: Vector  # latent, see `likelihood`
    # The rest follows from the above.
    counts: Vector  # the features in each state
    shapes: Matrix
    transform: Matrix
    dense: Vector  # the background's part of η
    bent: Vector  # the bends' part of η
    eta: Vector
    # Working space.
    options: Options
    work: Matrix


def empty_state(model: JointModel, with_terms: bool = True) -> State:
    """No effect of anything, and typical values of the prior's unknowns."""
    prior, width = model.prior, len(model.shapes.ordering)
    terms, n = model.columns.shape if with_terms else (0, 0)
    clinical_sd = np.sqrt(CLINICAL_SCALE / (CLINICAL_SHAPE - 1))
    return State(
        states=np.zeros(terms, dtype=np.int64),
        effects=np.zeros((terms, prior.slabs.shape[1])),
        direction=np.zeros(len(model.shapes.variables)),
        regime=np.zeros(1, dtype=np.int64),
        variances=prior.scales / SLAB_SHAPE,
        linear_sd=np.where(prior.linear_factors > 0, clinical_sd * prior.linear_factors, VAGUE_SD),
        background=np.zeros(model.background.bounds[-1]),
        background_variances=np.zeros(len(model.background.bounds) - 1),
        noise=np.ones(1),
        noise_effects=np.zeros(len(model.noise_columns)),
        tail=np.zeros(1, dtype=np.int64),
        weight=np.ones(n),
        counts=np.zeros(4),
        shapes=np.empty((width, n)),
        transform=np.empty((width, width)),
        dense=np.zeros(n),
        bent=np.zeros(n),
        eta=np.zeros(n),
        options=empty_options(width),
        work=np.empty((WORK_ROWS, n)),
    )
