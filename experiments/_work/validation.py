"""The rows on which fits are scored: a simulation's validation set, or a real cohort's fold."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from sivc._catalog.families import find_family
from sivc._evaluation.intervals import IntervalCheck, TrueRows
from sivc._evaluation.metrics import Known, Trial
from sivc._evaluation.observed import Observed
from sivc._evaluation.trials import Rows, trial_of

from .._scenarios.dataset import Dataset, column_names
from .._scenarios.stream import Array
from .grid import true_index
from .recipe import Recipe

_BLOCK_CELLS = 10_000_000


class HeldOutRows:
    """Blocks of rows that no fit has seen."""

    def __init__(self, blocks: list[Dataset]) -> None:
        self.blocks, self.outcome = blocks, blocks[0].outcome
        truths = [block.truth for block in blocks if block.truth is not None]
        self.eta = np.concatenate([truth.eta for truth in truths]) if truths else None
        uncensored = [truth.uncensored for truth in truths if truth.uncensored is not None]
        self.y = np.concatenate(uncensored or [block.y for block in blocks])
        indices = [index for block in blocks if (index := true_index(block)) is not None]
        self.index: Array | None = np.concatenate(indices) if indices else None
        family = find_family(self.outcome)
        is_survival = self.y.dtype.names or self.y.shape[1:] == (2,)
        self.kind = "survival" if is_survival else family.kind if family else None

    def trial(self, model: Any, recipe: Recipe, data: Dataset, grid: Array | None = None) -> Trial:
        """What the metrics need to know of a model that was fitted to `data`."""
        train = Rows([recipe.columns(data)], data.y, self._observed([data]))
        test = Rows([recipe.columns(block) for block in self.blocks], self.y, self._test)
        family = find_family(recipe.outcome)
        trial = trial_of(model, family, recipe.predicts, self.kind, data.features, train, test)
        if not (truth := data.truth):
            return trial
        eta = self.eta if self._on_the_true_scale(trial, recipe) else None
        known = Known(eta, self.index, truth.effect_type, truth.beta, truth.functions, grid)
        known = replace(
            known,
            index_names=data._index_names,
            modifiers=truth.modifiers,
            background_modifiers=truth.background_modifiers,
        )
        trial = replace(trial, truth=known)
        comparable = eta is not None and recipe.uses_features and truth.row_effects
        if not (comparable and family and trial.held_out and trial.held_out._family):
            return trial
        modifiers = {
            name: known.variables[own[0]] if len(own := truth.modifiers.get(name, ())) == 1 else []
            for name, kind in truth.effect_type.items()
            if kind == "varying"
        }
        clinical = column_names([data.roles.get("index"), data.roles.get("linear")])
        rows = (
            self._true_rows(data, train.blocks[0]),
            self._true_rows(self.blocks[0], test.blocks[0]),
        )
        check = IntervalCheck(model, family.name, *rows, clinical, modifiers, truth.baseline)
        return replace(trial, intervals=check)

    def _true_rows(self, data: Dataset, X: pd.DataFrame) -> TrueRows:
        observed, truth = self._observed([data]), data.truth
        assert observed
        assert truth
        effects = {n: np.broadcast_to(truth.row_effects[n], len(X)) for n in truth.row_effects}
        return TrueRows(X, observed, truth.eta, effects)

    def _on_the_true_scale(self, trial: Trial, recipe: Recipe) -> bool:
        own = find_family(self.outcome)
        if trial.family and own:
            return trial.family.scale == own.scale
        return recipe.outcome == self.outcome and not trial.ranks_only

    @cached_property
    def _test(self) -> Observed | None:
        return self._observed(self.blocks)

    def _observed(self, blocks: list[Dataset]) -> Observed | None:
        if self.kind is None:
            return None
        roles = blocks[0].roles
        design = column_names([roles.get(role) for role in ("strata", "entry", "exposure")])
        X = pd.concat([block.X[design] for block in blocks]) if design else pd.DataFrame()
        weights = [block.sample_weight for block in blocks if block.sample_weight is not None]
        y = np.concatenate([block.y for block in blocks])
        return Observed.of(self.kind, X, y, roles, np.concatenate(weights) if weights else None)


class Validation(HeldOutRows):
    """The `n` rows from seed 0 that all replicates of a simulated setting share.

    Beyond ten million values they come in blocks, from seeds 0, 2³² − 1, 2³² − 2, ..., and are
    kept in single precision, so that neither the set nor an estimator's copy of it fills memory.
    """

    def __init__(self, generator: Callable[..., Dataset], n: int, p: int) -> None:
        count = min(-(-n * p // _BLOCK_CELLS), max(n // 20, 1))
        blocks = []
        for number, rows in enumerate(np.array_split(np.arange(n), count)):
            block = generator(n=len(rows), p=p, seed=-number % 2**32)
            all_real = all(dtype.kind == "f" for dtype in set(block.X.dtypes))
            if count > 1 and all_real:
                block = replace(block, X=block.X.astype(np.float32))
            blocks.append(block)
        super().__init__(blocks)
