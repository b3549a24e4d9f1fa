"""The chains together: their warm-up, their common schedule, and when they stop."""

from collections.abc import Callable
from operator import methodcaller

import numpy as np

from sivc._core.arrays import Matrix
from sivc._core.families import Evaluation, Family
from sivc._core.pieces import Apply
from sivc._jit import pack
from sivc._sampler.chains.chain import BATCH, Chain
from sivc._sampler.chains.correlations import Correlations
from sivc._sampler.chains.diagnostics import (
    Disagreement,
    effective_draws,
    largest_error,
    monte_carlo_share,
    worst_disagreement,
)
from sivc._sampler.chains.schedule import pair_substitutes, plan_sweeps, scan_routes
from sivc._sampler.chains.start import Start
from sivc._sampler.model import Model, Unknowns, typical_unknowns
from sivc._sampler.parts.background.components import (
    Components,
    rotate_components,
    shear_components,
)
from sivc._sampler.parts.effects.conditional import ZERO
from sivc._sampler.spec import Effort
from sivc._sampler.sweep import Schedule
from sivc._sampler.trace import Trace

LONG_SWEEP = 10_000  # subjects
WARM_UP, LEAST_SWEEPS = 120, 240
# Where a sweep passes over fewer values than this, more of them cost next to nothing.
CHEAP_SWEEP, LEAST_CHEAP_SWEEPS = 2500, 600
# Up to this many sweeps, sampling also goes on while the answers are imprecise: while over this
# share of the variance of the mean η, over the subjects, is Monte Carlo error,
PRECISE_SWEEPS, PRECISE = 1800, 0.0025
# or a probability near a verdict has an error of more than this share of `tol`,
ERROR_OVER_TOL = 0.5
LEAST_EFFECTIVE = 50  # or the draws are worth fewer independent ones than this.


class Ensemble:
    def __init__(
        self,
        model: Model,
        starts: list[Start],
        effort: Effort,
        rng: np.random.Generator,
        apply: Apply,
        progress: Callable[[int, int], None],
    ) -> None:
        self.model, self.effort, self.rng = model, effort, rng
        self.apply, self.progress = apply, progress
        self.chains = [
            Chain(model, starts[number % len(starts)], stream)
            for number, stream in enumerate(rng.spawn(effort.chains))
        ]
        self.correlations = Correlations(model.terms.features, apply)
        self.n = len(model.outcome.y)
        self.planned, self.sampled = min(LEAST_SWEEPS, effort.max_sweeps), 0
        self.stuck = False  # until the chains are first found to disagree
        self.warm_ups = min(WARM_UP, self.planned + BATCH - 1) // BATCH

    def proba(self) -> Matrix:
        """Chain × term × state."""
        return np.array([chain.proba for chain in self.chains])

    def warm_up(self, family: Family, components: list[Components]) -> list[Components]:
        """Returns the components as they are rotated on the way."""
        for batch in range(1, self.warm_ups + 1):
            self._run("warm_up", self._schedule(), BATCH)
            if batch == self.warm_ups - 1 and components:
                components = self._align(components, self._typical_outcome(family))
        return components

    def sample(self) -> Disagreement:
        """Go on until the chains agree, or may not go on."""
        most, schedule = self.effort.max_sweeps, self._schedule()
        if schedule.rates.sum() * self.n < CHEAP_SWEEP:
            self.planned = min(max(self.planned, LEAST_CHEAP_SWEEPS), most)
        while True:
            self._run("sample", schedule, self.planned - self.sampled)
            done = self.sampled = self.planned
            disagreement = worst_disagreement(self.chains)
            # An effect that is spread over many substitutes takes many draws to show them all.
            precise = done >= PRECISE_SWEEPS or (done >= len(schedule.pairs) and self._is_precise())
            if (disagreement.r_hat <= 1 + self.effort.tol and precise) or done >= most:
                return disagreement
            # Longer runs are checked less often, since a check goes through all their draws.
            self.planned = min(done + BATCH * max(done // (3 * BATCH), 1), most)
            self.stuck |= disagreement.r_hat > 1 + self.effort.tol
            schedule = self._schedule()

    def pooled(self) -> tuple[Trace, Unknowns]:
        """All the chains' draws. The background's are moved, all alike, to a better mean."""
        trace = Trace.joined(trace for chain in self.chains for trace in chain.traces)
        draws = typical_unknowns(self.model).laid_over(trace.words)
        change = np.mean([chain.background_correction for chain in self.chains], axis=0)
        if change.any():
            draws.background.values[:] += change
            linear = trace.terms < self.model.terms.linear
            given_way = change @ self.model.background.components[:, self.n :]
            trace.effects[linear, 0] += given_way[trace.terms[linear]]
        return trace, draws

    def _is_precise(self) -> bool:
        return (
            monte_carlo_share(self.chains) <= PRECISE
            and effective_draws(self.chains) >= LEAST_EFFECTIVE
            and largest_error(self.chains) <= ERROR_OVER_TOL * self.effort.tol
        )

    def _run(self, stage: str, schedule: Schedule, sweeps: int) -> None:
        # Sweeps between returns to Python, where progress is shown and Ctrl-C is noticed.
        stint = BATCH if self.n < LONG_SWEEP else BATCH // 5
        packed = pack(schedule)
        for done in range(0, sweeps, stint):
            list(self.apply(methodcaller(stage, packed, min(stint, sweeps - done)), self.chains))
            self.progress(self.chains[0].sweeps, self.warm_ups * BATCH + self.planned)

    def _schedule(self) -> Schedule:
        each = self.proba()
        in_use = np.any([chain.state.terms.states != ZERO for chain in self.chains], axis=0)
        pairs = pair_substitutes(self.correlations, each.mean(axis=0), in_use, self.rng)
        steps = [chain.tuning.leap for chain in self.chains]
        taken, tried = np.sum([(own.taken, own.tried) for own in steps], axis=0)
        # Two imagined failures keep a few lucky leaps from counting for too much. A background that
        # no chain has had needs no other move.
        leaps = np.where((tried == 0) & (self.chains[0].sweeps > 0), 1, taken / (tried + 2))
        points = [chain.state.point for chain in self.chains]
        residual = np.mean([own.residual for own in points], axis=0)
        routes = scan_routes(self.model, residual, points[0].curvature, self.apply)
        routes = np.maximum(routes, np.mean([chain.routes for chain in self.chains], axis=0))
        return plan_sweeps(self.model, each, routes, pairs, leaps, self.stuck)

    def _typical_outcome(self, family: Family) -> Evaluation:
        points = [chain.state.point for chain in self.chains]
        outcome = family.evaluate(
            np.mean([own.eta[: self.n] for own in points], axis=0, dtype=float)
        )
        if not self.model.outcome.has_noise:
            return outcome
        weight = np.mean([own.weight[: self.n] for own in points], axis=0, dtype=float)
        weight /= weight.mean()
        return outcome._replace(residual=weight * outcome.residual, curvature=weight)

    def _align(self, components: list[Components], outcome: Evaluation) -> list[Components]:
        model, background, rotated = self.model, self.model.background, []
        shear_components(model, outcome, self.apply)
        for kind, own in enumerate(components):
            rotated.append(rotate_components(model, kind, own, outcome, self.apply))
            for chain in self.chains:
                values = chain.state.background.values[slice(*background.bounds[kind : kind + 2])]
                values[:] = rotated[-1].rotation @ values
        mean = np.mean([chain.state.background.values for chain in self.chains], axis=0)
        slopes = background.components[:, : self.n] @ outcome.residual.astype(np.float32)
        background.scores[:] = slopes + background.information * mean
        return rotated
