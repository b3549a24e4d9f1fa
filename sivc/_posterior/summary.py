"""What the draws say, on the problem's own scales."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix
from sivc._core.problem import Coefficients, Index, Problem
from sivc._posterior.background import describe_background, in_features
from sivc._posterior.draws import Aligned, BackgroundDraws, Bends, Draws, JointDraws, ModifierDraws
from sivc._posterior.index import Projection, direction_of_rows, mean_direction, nearest_directions
from sivc._posterior.linear import by_convention, to_mean_of_noise
from sivc._sampler.chains.run import Sample
from sivc._sampler.parts.effects.bends import BENDS
from sivc._sampler.parts.modifiers.basis import ModifierBasis
from sivc._sampler.spec import Spec

KEPT_DRAWS = 400


@dataclass(frozen=True)
class Summary:
    mean: Coefficients
    bends: Bends  # the posterior mean of each column's bends
    draws: Draws
    joint: JointDraws
    skew: float  # how far the mean of a flexible noise is from its median, in robust SDs


def summarize(problem: Problem, spec: Spec, sample: Sample, rng: np.random.Generator) -> Summary:
    """The posterior mean along one direction, and some evenly spaced draws."""
    (index,), trace, back = problem.indices, sample.trace, sample.back
    own = _Unscaled(index, spec, sample)
    chosen = np.unique(np.linspace(0, own.count - 1, KEPT_DRAWS).astype(np.int64))
    features, bent = own.features.among(chosen), own.bends.among(chosen)
    background = describe_background(sample, chosen, (features.draws, features.columns), rng)
    in_use = direction_of_rows(sample, own.basis.slopes, own.modified)
    direction, betas, width = mean_direction(sample, in_use), sample.draws.direction.beta, own.width
    ordering, shapes = sample.model.direction.shapes.ordering, own.basis.values(index.variables)
    projection = Projection.of(index, ordering, shapes, betas, direction)

    effects, main = own.along(projection, background)
    linear, main[:, :width] = by_convention(
        problem, sample, own.linear, main[:, :width], direction[None]
    )
    support, mean_main = np.flatnonzero(effects.any(axis=1)), main.mean(axis=0)
    mean = Coefficients(
        linear.mean(axis=0), (direction,), mean_main[:width], support, effects[support, :width]
    )
    terms = np.unique(own.bends.columns)
    bends = _bends(sample, terms, own.bends.sums(len(back.sources))[terms] / own.count)
    modifiers = own.modifier_draws(chosen, projection, np.vstack([mean_main, effects])[:, width:])
    skew = 0.0
    if len(sample.model.noise.tails) > 1:
        eta = problem.linear_predictor(mean) + bends.values(problem).sum(axis=0)
        eta += modifiers.values(problem, direction @ index.variables)
        shift, skew = to_mean_of_noise(problem, sample, eta)
        mean, linear = replace(mean, linear=mean.linear + shift), linear + shift

    aligned = Aligned(
        maps=projection.maps[chosen].reshape(len(chosen), -1),
        directions=nearest_directions(index, direction, betas, in_use, trace.draw_of_row)[chosen],
        main=main[chosen, :width],
        linear=linear[chosen],
    )
    betas = betas[chosen]
    linear, main = by_convention(
        problem, sample, own.linear[chosen], own.main[chosen, :width], betas
    )
    joint = JointDraws(
        rows=features.draws,
        averages=own.averages[np.isin(own.features.draws, chosen)],
        index_ranges=np.array([(t.min(), t.max()) for t in (b @ index.variables for b in betas)]),
        linear=linear,
        offsets=np.zeros(len(chosen)),
        bends=_bends(sample, bent.columns, bent.values),
        bend_draws=bent.draws,
        spreads=trace.spreads[chosen] * back.outcome_unit,
        background=background,
        modifiers=modifiers if spec.modifiers else None,
        aligned=aligned,
    )
    draws = Draws(betas, main, features.columns, features.values[:, :width])
    return Summary(mean, bends, draws, joint, skew)


class _Rows(NamedTuple):
    """Coefficients, with a row for each column in each draw where it has any."""

    draws: Integers
    columns: Integers
    values: Matrix

    def among(self, chosen: Integers) -> "_Rows":
        kept = np.isin(self.draws, chosen)
        return _Rows(
            np.searchsorted(chosen, self.draws[kept]), self.columns[kept], self.values[kept]
        )

    def sums(self, columns: int) -> Matrix:
        return _sum_by(self.columns, self.values, columns)


class _Unscaled:
    """The draws per unit of the problem's columns.

    A row of g0 or of a feature has a curve, and then the coefficients of the modifiers' shapes.
    """

    def __init__(self, index: Index, spec: Spec, sample: Sample) -> None:
        self.sample, terms, back, trace = sample, sample.model.terms, sample.back, sample.trace
        ordering, own, draw = (
            sample.model.direction.shapes.ordering,
            sample.draws.modifiers,
            trace.draw_of_row,
        )
        self.count, self.width = count, width = len(trace.sizes), len(ordering)
        self.basis = ModifierBasis.of(index.variables, spec.modifiers)
        self.modified = _over_shapes(self.basis, trace.routes, trace.effects[:, width + BENDS :])
        self.strengths = _over_shapes(self.basis, own.background[:, 0], own.strengths)

        scales = back.outcome_unit / back.units[trace.terms]
        rows = np.hstack([trace.effects[:, :width] @ ordering, self.modified]) * scales[:, None]
        self.linear = rows[trace.terms < terms.linear, 0].reshape(count, terms.linear)
        # The columns were centred, so their means move into g0.
        shares = np.where(trace.terms == terms.main, 1, -back.means[trace.terms])
        self.main = _sum_by(draw, rows * shares[:, None], count)
        some = trace.terms > terms.main
        self.features = _Rows(draw[some], trace.terms[some] - terms.main - 1, rows[some])
        self.averages = (trace.averages * scales)[some]
        some = (trace.terms < terms.main) & (trace.routes > 0)
        self.products = _Rows(draw[some], back.sources[trace.terms[some]], rows[some, width:])
        bends = trace.effects[:, width : width + BENDS]
        some = np.abs(bends).sum(axis=1) > 0
        self.bends = _Rows(draw[some], trace.terms[some], bends[some])

    def along(
        self, projection: Projection, background: BackgroundDraws | None
    ) -> tuple[Matrix, Matrix]:
        """The features' mean rows, background included, and g0's row in each draw."""
        draws, columns, values = self.features
        main = projection.apply(self.main, np.arange(self.count))
        count = len(self.sample.model.terms.features)
        effects = _sum_by(columns, projection.apply(values, draws), count) / self.count
        if background is not None:
            together = self.strengths.T @ self.sample.draws.background.values / self.count
            excess = in_features(self.sample, together).T
            small = np.hstack([excess @ projection.of_modifiers, excess])
            small[:, 0] += background.mean
            effects, main = effects + small, main - background.origins @ small
        return effects, main

    def modifier_draws(
        self, chosen: Integers, projection: Projection, mean: Matrix
    ) -> ModifierDraws:
        effects, products = (
            self.features.among(chosen).values[:, self.width :],
            self.products.among(chosen),
        )
        rows = np.flatnonzero(effects.any(axis=1))
        return ModifierDraws(
            basis=self.basis,
            on_index=projection.of_modifiers,
            mean=mean,
            rows=rows,
            effects=effects[rows],
            main=self.main[chosen, self.width :],
            strengths=self.strengths[chosen],
            mean_products=self.products.sums(self.sample.model.terms.linear) / self.count,
            product_draws=products.draws,
            product_columns=products.columns,
            products=products.values,
        )


def _over_shapes(basis: ModifierBasis, routes: Integers, coefficients: Matrix) -> Matrix:
    """Coefficients of each row's own modifier, among those of all modifiers."""
    places = np.arange(len(basis.owners)) - np.searchsorted(basis.owners, basis.owners)
    return coefficients[:, places] * (routes[:, None] == 1 + basis.owners)


def _bends(sample: Sample, terms: Integers, effects: Matrix) -> Bends:
    model, back = sample.model, sample.back
    mixes = np.einsum("rk,rkl->rl", effects, model.terms.bend_maps[terms]) * back.outcome_unit
    return Bends(back.sources[terms], back.means[terms], back.units[terms], mixes)


def _sum_by(group: Integers, rows: Matrix, groups: int) -> Matrix:
    sums = [np.bincount(group, column, groups) for column in rows.T]
    return np.reshape(sums, (rows.shape[1], groups)).T.astype(float, order="C")
