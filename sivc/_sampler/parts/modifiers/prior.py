"""The *routes* by which an effect can vary: 0 is the shared index, and the rest are modifiers.

The routes' shares have a Dirichlet law, so a route is the likelier the more effects take it. There
are two such laws, or *regimes*: one expects nearly all effects to share the index, and the other
does not. A background that varies counts as one effect. It is multiplied by 1 plus a mix of a
modifier's shapes, which is each subject's *excess*.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from scipy.special import ndtr

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.problem import Index
from sivc._jit import subroutine
from sivc._sampler.parts.modifiers.basis import ModifierBasis, has_categories
from sivc._sampler.spec import Spec
from sivc._sampler.vectors import F, Singles, add, add_rows, clear, copy, dot

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

# For each regime: its probability, the index's weight, and the weight that the modifiers share.
REGIMES = np.array([[0.3, 8.0, 0.25], [0.7, 1.0, 4.0]])
NUMBER_ORDERS = (
    0.8,
    0.15,
    0.05,
)  # that an effect has just the first 1, 2 or 3 of a number's shapes
PRODUCT_ODDS = 2.0  # that a clinical effect varies, over the odds that it is curved
BACKGROUND_ODDS, STRENGTH_SD = 0.25, 0.45  # that a background varies, and of its mix
# It is stronger or weaker, but not reversed: the excess is at least this in every group, and within
# two standard deviations of a number's mean. The margin keeps "no effect" off the prior's edge.
LEAST_EXCESS, WITHIN = -1.2, 2.0


class Modifiers(NamedTuple):
    shapes: Singles  # for each modifier in turn, a row of ones and then its shapes
    bounds: Integers  # route r has the rows from bounds[r - 1] up to bounds[r]
    orders: Matrix  # for each route but the first, as in `Terms`
    in_background: Integers  # for each route, how many of its shapes a background takes
    allowed: Vector  # and the share of the normal law of its mix that does not reverse it
    urns: Matrix  # regime × route
    regimes: Vector  # their probabilities
    background_odds: float
    partners: Matrix  # for each clinical term that is not linear, its odds of taking each route

    @classmethod
    def of(cls, index: Index, clinical: Matrix, spec: Spec) -> Modifiers:
        """`clinical` has the columns of those terms, as in the problem."""
        basis, count = ModifierBasis.of(index.variables, spec.modifiers), len(spec.modifiers)
        sizes = np.bincount(basis.owners, minlength=count)
        starts = sizes.cumsum() - sizes
        shapes = np.insert(basis.values(index.variables), starts, 1.0, axis=0).astype(np.float32)
        orders, in_background = np.zeros((1 + count, 1 + sizes.max(initial=0))), np.append(0, sizes)
        for route, own in enumerate(spec.modifiers, 1):
            if has_categories(index.variables[own]):
                orders[route, sizes[route - 1]] = 1
            else:
                orders[route, 1 : 1 + len(NUMBER_ORDERS)], in_background[route] = NUMBER_ORDERS, 1
        urns = np.hstack([REGIMES[:, [1]], np.tile(REGIMES[:, [2]] / max(count, 1), count)])
        odds = BACKGROUND_ODDS * (count > 0 and spec.background)
        bounds = np.append(0, (1 + sizes).cumsum())
        allowed = np.array(
            [
                1.0,
                *(
                    _allowed_share(shapes[1 + at :][:size])
                    for at, size in zip(bounds, in_background[1:], strict=False)
                ),
            ]
        )
        partners = np.zeros((len(clinical), 1 + count))
        for term, route in np.ndindex(len(clinical) * spec.products, count):
            itself = (index.variables[spec.modifiers[route]] == clinical[term]).all(axis=1).any()
            partners[term, 1 + route] = (not itself) * PRODUCT_ODDS / count
        return cls(
            shapes,
            bounds,
            orders,
            in_background,
            allowed,
            urns,
            REGIMES[:, 0].copy(),
            odds,
            partners,
        )

    @property
    def routes(self) -> int:
        return self.urns.shape[1]

    @property
    def places(self) -> int:
        """The most coefficients that a modifier needs beside the average."""
        return self.orders.shape[1] - 1


def _allowed_share(shapes: Singles) -> float:
    ends = np.unique(shapes.clip(-WITHIN, WITHIN), axis=1)
    if len(ends) == 1:
        return float(np.diff(ndtr(LEAST_EXCESS / ends[0, [-1, 0]] / STRENGTH_SD))[0])
    mixes = np.random.default_rng(0).normal(0, STRENGTH_SD, (4000, len(ends)))
    return max(float(np.mean((mixes @ ends).min(axis=1) >= LEAST_EXCESS)), 1 / len(mixes))


class ModifiersState(NamedTuple):
    regime: Integers
    counts: Vector  # of the effects that take each route
    background: Integers  # its route, but 0 if it does not vary
    strengths: Vector  # its mix of that modifier's shapes
    peak: Vector  # see `peak_of`

    @classmethod
    def of(cls, model: Model) -> ModifiersState:
        own, (regime, background) = model.modifiers, np.array([[1], [0]])
        return cls(regime, np.zeros(own.routes), background, np.zeros(own.places), np.ones(1))


@subroutine
def route_shapes(model: Model, index_shapes: Singles, route: int) -> Singles:
    if route == 0:
        return index_shapes
    return model.modifiers.shapes[model.modifiers.bounds[route - 1] : model.modifiers.bounds[route]]


@subroutine
def route_proba(model: Model, state: State, route: int) -> float:
    """For one more effect, which the counts leave out."""
    urn, counts, total = (
        model.modifiers.urns[state.modifiers.regime[0]],
        state.modifiers.counts,
        0.0,
    )
    for each in range(len(urn)):
        total += urn[each] + counts[each]
    return (urn[route] + counts[route]) / total


@subroutine
def modifiers_share(urn: Vector) -> float:
    """The background cannot take the index, so its route's probability is divided by this."""
    total = 0.0
    for route in range(1, len(urn)):
        total += urn[route]
    return total / (total + urn[0])


@subroutine
def draw_route_regime(model: Model, state: State, rng: np.random.Generator) -> None:
    prior, counts, best = model.modifiers, state.modifiers.counts, -np.inf
    for regime in range(len(prior.urns)):
        # The largest of the log probabilities plus Gumbel noise is a draw.
        urn, weight, taken = prior.urns[regime], 0.0, 0.0
        total = np.log(prior.regimes[regime] / rng.standard_exponential())
        for route in range(len(urn)):
            total += math.lgamma(urn[route] + counts[route]) - math.lgamma(urn[route])
            weight, taken = weight + urn[route], taken + counts[route]
        total -= math.lgamma(weight + taken) - math.lgamma(weight)
        if state.modifiers.background[0]:
            total -= np.log(modifiers_share(urn))
        if total > best:
            best, state.modifiers.regime[0] = total, regime


@subroutine
def draw_route(chances: Vector, rng: np.random.Generator) -> int:
    route, chance = 0, rng.random() if len(chances) > 1 else 0.0
    while route < len(chances) - 1 and chance >= chances[route]:
        route, chance = route + 1, chance - chances[route]
    return route


@subroutine
def add_modified(
    model: Model, x: Singles, route: int, coefficients: Vector, target: Singles
) -> None:
    """Add `x` times this mix of a modifier's shapes."""
    if route > 0:
        shapes = route_shapes(model, model.modifiers.shapes, route)[1:]
        add_rows(len(model.outcome.y), x, shapes, len(shapes), coefficients, target)


@subroutine
def peak_of(model: Model, route: int, strengths: Vector) -> float:
    """The greatest factor that this mix puts on the background; NaN if it would reverse it."""
    shapes, peak = route_shapes(model, model.modifiers.shapes, route), 1.0
    for i in range(len(model.outcome.y) if route else 0):
        excess = 0.0
        for k in range(model.modifiers.in_background[route]):
            excess += strengths[k] * min(max(shapes[1 + k, i], -WITHIN), WITHIN)
        if excess < LEAST_EXCESS:
            return np.nan
        peak = max(peak, 1 + excess)
    return peak


@subroutine
def fill_excess(model: Model, state: State) -> None:
    own = state.modifiers
    clear(len(state.excess), state.excess)
    add_modified(model, model.ones, own.background[0], own.strengths, state.excess)


@subroutine
def unshear(model: Model, row: Singles, target: Singles) -> None:
    """Of a mix of the background's components, the part that is no linear term giving way."""
    n = len(model.outcome.y)
    copy(n, row, target)
    for term in range(model.terms.linear):
        add(n, -np.float64(row[n + term]), model.terms.clinical[term], target)


@subroutine
def add_excess(model: Model, state: State, row: Singles) -> None:
    """Turn a mix of the components into what it adds to η where the background varies."""
    if state.modifiers.background[0]:
        plain = state.work.routes.spare
        unshear(model, row, plain)
        for i in range(len(state.excess)):
            row[i] += state.excess[i] * plain[i]


@subroutine
def gradient_with_excess(model: Model, state: State, gradient: Singles) -> Singles:
    """The vector whose product with a component is the gradient's with it after `add_excess`."""
    if not state.modifiers.background[0]:
        return gradient
    n, result = len(state.excess), state.work.routes.spare
    for i in range(n):
        result[i] = state.excess[i] * gradient[i]
    for term in range(model.terms.linear):
        result[n + term] = gradient[n + term] - F(dot(n, result, model.terms.clinical[term]))
    add(n, 1.0, gradient, result)
    return result
