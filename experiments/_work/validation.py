"""The validation set that all replicates of a setting share, and prediction on it."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from sklearn.metrics import roc_auc_score

from sivc import concordance

from .._scenarios.dataset import Dataset
from .._scenarios.stream import Array
from .metrics import linear_predictor, true_index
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

    def score(self, model: Any, recipe: Recipe) -> dict[str, float]:
        eta = np.concatenate(
            [linear_predictor(model, recipe.columns(b), recipe.outcome) for b in self.blocks]
        )
        if eta.shape != self.eta.shape or not np.isfinite(eta).all():
            raise ValueError("the model must predict one finite number for each row")
        metrics = {}
        # Another kind of model has its eta on another scale.
        if recipe.outcome == self.outcome:
            metrics["mse"] = float(np.mean((eta - self.eta) ** 2))
        if self.y.dtype.names or self.y.shape[1:] == (2,):
            metrics["c_index"] = concordance(self.y, -eta if recipe.outcome == "aft" else eta)
        elif self.outcome == "binary":
            metrics["c_index"] = float(roc_auc_score(self.y, eta))
        return metrics
