"""The validation set that all replicates of a setting share, and prediction on it."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from sivc._catalog.families import find_family
from sivc._evaluation.metrics import Known, Trial
from sivc._evaluation.models import linear_predictor, selected_effects

from .._scenarios.dataset import Dataset
from .._scenarios.stream import Array
from .grid import true_index
from .recipe import Recipe

_BLOCK_CELLS = 10_000_000


class Validation:
    """`n` rows from seed 0.

    Beyond ten million values they come in blocks, from seeds 0, 2³² − 1, 2³² − 2, ..., and are
    kept in single precision, so that neither the set nor an estimator's copy of it fills memory.
    """

    def __init__(self, generator: Callable[..., Dataset], n: int, p: int) -> None:
        count = min(-(-n * p // _BLOCK_CELLS), max(n // 20, 1))
        self.blocks: list[Dataset] = []
        for number, rows in enumerate(np.array_split(np.arange(n), count)):
            block = generator(n=len(rows), p=p, seed=-number % 2**32)
            all_real = all(dtype.kind == "f" for dtype in set(block.X.dtypes))
            if count > 1 and all_real:
                block = replace(block, X=block.X.astype(np.float32))
            self.blocks.append(block)
        self.outcome = self.blocks[0].outcome
        self.eta = np.concatenate([block.truth.eta for block in self.blocks])
        self.y = np.concatenate(
            [b.y if b.truth.uncensored is None else b.truth.uncensored for b in self.blocks]
        )
        indices = [index for b in self.blocks if (index := true_index(b)) is not None]
        self.index: Array | None = np.concatenate(indices) if indices else None

    def trial(self, model: Any, recipe: Recipe, data: Dataset) -> Trial:
        """What the metrics need to know of a model that was fitted to `data`."""
        family, own = find_family(recipe.outcome), find_family(self.outcome)
        eta = np.concatenate(
            [linear_predictor(model, recipe.columns(b), family) for b in self.blocks]
        )
        selected = selected_effects(model, recipe.columns(data), data.features)
        same_scale = family.scale == own.scale if family and own else recipe.outcome == self.outcome
        truth = data.truth
        known = Known(
            self.eta if same_scale else None,
            self.index,
            truth.effect_type,
            truth.beta,
            truth.functions,
        )
        survival = self.y.dtype.names or self.y.shape[1:] == (2,)
        kind = "survival" if survival else own.kind if own else None
        return Trial(model, family, kind, self.y, eta, selected, known)
