"""Ridge and the elastic net, tuned by cross-validation, with the clinical variables unpenalized."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from numbers import Integral
from typing import Any

import numpy as np
from sklearn.utils import check_scalar

from sivc._core.arrays import Matrix, Vector
from sivc._evaluation.likelihood import residuals
from sivc._rivals.base import Rival, with_intercept
from sivc._rivals.paths import fit_path

# A path is followed until this many penalties in a row have not improved on the best.
_PATIENCE = 4


@dataclass(eq=False, repr=False)
class _Penalized(Rival):
    _: KW_ONLY
    folds: int = 5

    def _check_parameters(self) -> None:
        super()._check_parameters()
        check_scalar(self.folds, "folds", Integral, min_val=2)

    def _eta(self, clinical: Matrix, features: Matrix) -> Vector:
        return with_intercept(np.hstack([clinical, features])) @ self._coefficients

    def _tune(self, clinical: Matrix, features: Matrix, grids: dict[float, Vector]) -> Vector:
        """The fit at the best of the penalties, which are given for each share of the lasso."""
        losses = {
            l1_ratio: self._cross_validate(clinical, features, penalties, l1_ratio)
            for l1_ratio, penalties in grids.items()
        }
        self.l1_ratio_ = min(losses, key=lambda l1_ratio: min(losses[l1_ratio]))
        penalties = grids[self.l1_ratio_][: np.argmin(losses[self.l1_ratio_]) + 1]
        y = self._scaled_target()
        path = list(fit_path(self.outcome, clinical, features, y, penalties, self.l1_ratio_))
        self.penalty_ = float(penalties[len(path) - 1])
        return path[-1] * self._unit

    def _cross_validate(
        self, clinical: Matrix, features: Matrix, penalties: Vector, l1_ratio: float
    ) -> list[float]:
        y = self._scaled_target()
        folds, design = self._inner_folds(self.folds), with_intercept(np.c_[clinical, features])
        paths = [
            fit_path(self.outcome, clinical[rows], features[rows], y[rows], penalties, l1_ratio)
            for rows in folds
        ]
        losses: list[float] = []
        for fits in zip(*paths, strict=False):
            etas = (design @ fit * self._unit for fit in fits)
            losses.append(sum(map(self._held_out_loss, etas, folds)))
            if len(losses) > np.argmin(losses) + _PATIENCE:
                break
        return losses

    @property
    def _unit(self) -> float:
        """A continuous outcome is fitted in standard deviations, so that its unit plays no part."""
        spread = float(self._observed.values.std())
        return spread if self.outcome == "gaussian" and spread > 0 else 1.0

    def _scaled_target(self) -> Any:
        return self._target() / self._unit if self.outcome == "gaussian" else self._target()


class Ridge(_Penalized):
    """Ridge regression. `penalty_` is the penalty chosen, on glmnet's scale."""

    def _fit(self, clinical: Matrix, features: Matrix) -> Vector:
        n, p = features.shape
        # The prior variance of the features' part of η, from next to nothing to a great deal.
        penalties = p / np.geomspace(1e-3, 1e3, 28) / n
        # A rotation leaves the penalty as it is, and n columns then say all that p do.
        rotation = np.linalg.qr(features.T)[0] if p > n else np.eye(p)
        fit = self._tune(clinical, features @ rotation, {0.0: penalties})
        free = 1 + clinical.shape[1]
        self._coefficients = np.append(fit[:free], rotation @ fit[free:])
        return self._eta(clinical, features)


@dataclass(eq=False, repr=False)
class ElasticNet(_Penalized):
    """The elastic net. `penalty_` and `l1_ratio_` are the values chosen."""

    _: KW_ONLY
    l1_ratio: float | Sequence[float] = (0.1, 0.5, 1.0)

    def _check_parameters(self) -> None:
        super()._check_parameters()
        ratios = np.ravel(self.l1_ratio).tolist()
        if not ratios or not all(isinstance(r, int | float) and 0 < r <= 1 for r in ratios):
            raise ValueError(f"l1_ratio must be above 0 and at most 1; got {self.l1_ratio!r}.")

    def _fit(self, clinical: Matrix, features: Matrix) -> Vector:
        ratios = np.ravel(self.l1_ratio).astype(float)
        eta = with_intercept(clinical) @ self._regress(clinical)
        pull = features.T @ residuals(self.outcome, self._observed, eta) / self._unit
        # At the first penalty, no feature has entered yet.
        lasso = 1.02 * np.abs(pull).max() / len(eta) * np.geomspace(1, 0.005, 32)
        self._coefficients = self._tune(clinical, features, {r: lasso / r for r in ratios.tolist()})
        self.features_ = np.array(self._inputs.features, dtype=object)
        chosen = self._coefficients[1 + clinical.shape[1] :] != 0
        self.effect_type_ = np.where(chosen, "constant", "zero")
        return self._eta(clinical, features)
