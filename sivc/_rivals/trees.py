"""A random forest and gradient boosting, with the clinical model's help.

Among thousands of features, a split seldom gets to try a clinical variable. So the trees get the
clinical variables and the clinical model's score in many copies. In the end, the outcome is
regressed on that score and on the trees' out-of-sample predictions, which calibrates them.
"""

from dataclasses import KW_ONLY, dataclass
from numbers import Integral, Real
from typing import Any

import numpy as np
from scipy.special import logit
from sklearn import ensemble
from sklearn.utils import check_scalar

from sivc._core.arrays import Mask, Matrix, Vector
from sivc._estimators.targets import survival_array
from sivc._rivals.base import Rival, with_intercept

_PILOT_TREES = 60
_PERIODS = 12
_BOOSTING_STEP = 40


class _Trees(Rival):
    def _grow(self, design: Matrix) -> Vector:
        """Grow the trees, and return each row's prediction from those that did not see it."""
        raise NotImplementedError

    def _score(self, design: Matrix) -> Vector:
        raise NotImplementedError

    def _fit(self, clinical: Matrix, features: Matrix) -> Vector:
        self._clinical = self._regress(clinical)
        score = with_intercept(clinical) @ self._clinical
        parts = np.column_stack([score, self._grow(self._design(clinical, features))])
        centre, spread = parts.mean(axis=0), np.where(parts.std(axis=0) > 0, parts.std(axis=0), 1)
        blend = self._regress((parts - centre) / spread)
        # Out-of-sample predictions of noise lean against the outcome, which must not be turned
        # into a signal.
        if blend[2] < 0:
            self._blend = np.array([0.0, 1.0, 0.0])
        else:
            self._blend = np.append(blend[0] - blend[1:] @ (centre / spread), blend[1:] / spread)
        return with_intercept(parts) @ self._blend

    def _eta(self, clinical: Matrix, features: Matrix) -> Vector:
        score = with_intercept(clinical) @ self._clinical
        trees = self._score(self._design(clinical, features))
        return with_intercept(np.column_stack([score, trees])) @ self._blend

    def _design(self, clinical: Matrix, features: Matrix) -> Matrix:
        # A split tries about √p columns, and so about one copy of the score.
        copies = round(np.sqrt(features.shape[1]))
        score = with_intercept(clinical) @ self._clinical
        parts = [np.tile(score[:, None], copies), np.tile(clinical, -(-copies // 4)), features]
        return np.hstack(parts).astype(np.float32)


@dataclass(eq=False, repr=False)
class Forest(_Trees):
    """A random forest, whose leaves or number of columns to try are tuned out of bag."""

    _: KW_ONLY
    trees: int = 300

    def _check_parameters(self) -> None:
        super()._check_parameters()
        check_scalar(self.trees, "trees", Integral, min_val=1)

    def _grow(self, design: Matrix) -> Vector:
        y = self._periods() if self.outcome == "cox" else self._target()
        pilots = [forest.fit(design, y) for forest in self._candidates(design.shape[1])]
        self._forest = max(pilots, key=lambda forest: forest.oob_score_)
        if self.trees > _PILOT_TREES:
            self._forest.set_params(n_estimators=self.trees).fit(design, y)
        return self._on_scale(self._forest.oob_prediction_)

    def _score(self, design: Matrix) -> Vector:
        return self._on_scale(self._forest.predict(design))

    def _candidates(self, columns: int) -> list[Any]:
        shared = {
            "n_estimators": min(self.trees, _PILOT_TREES),
            "oob_score": True,
            "warm_start": True,
            "random_state": self.random_state,
        }
        if self.outcome == "cox":
            from sksurv.ensemble import RandomSurvivalForest

            return [
                RandomSurvivalForest(min_samples_leaf=leaf, low_memory=True, **shared)
                for leaf in (6, 20)
            ]
        # A regression forest of zeros and ones is a forest of probabilities.
        tries = [min(round(factor * np.sqrt(columns)), columns) for factor in (1, 3)]
        return [
            ensemble.RandomForestRegressor(min_samples_leaf=5, max_features=count, **shared)
            for count in tries
        ]

    def _periods(self) -> Any:
        """The outcome in a few periods with equal numbers of events, as a split costs per time."""
        time, event = self._observed.values, self._observed.is_event
        ends = np.quantile(time[event], np.linspace(0, 1, _PERIODS + 1)[1:])
        return survival_array(1 + np.searchsorted(ends, time), event)

    def _on_scale(self, prediction: Vector) -> Vector:
        """A prediction on the scale of η. A survival forest's is a sum of cumulative hazards."""
        if self.outcome == "cox":
            return np.log(np.maximum(prediction, 1e-3))
        return logit(prediction.clip(1e-3, 1 - 1e-3)) if self.outcome == "binary" else prediction


@dataclass(eq=False, repr=False)
class Boosting(_Trees):
    """Gradient boosting, stopped by cross-validation. It predicts the mean of the folds' models."""

    _: KW_ONLY
    learning_rate: float = 0.05
    depth: int = 3
    max_trees: int = 1000
    folds: int = 5

    def _check_parameters(self) -> None:
        super()._check_parameters()
        check_scalar(
            self.learning_rate, "learning_rate", Real, min_val=0, include_boundaries="neither"
        )
        for name, least in (("depth", 1), ("max_trees", 1), ("folds", 2)):
            check_scalar(getattr(self, name), name, Integral, min_val=least)

    def _grow(self, design: Matrix) -> Vector:
        y, folds = self._target(), self._inner_folds(self.folds)
        self._models = [self._new_model() for _ in folds]
        unseen: Vector = np.zeros(len(y))
        best, self.trees_ = np.inf, 0
        step = min(_BOOSTING_STEP, self.max_trees)
        for grown in range(step, self.max_trees + 1, step):
            for model, rows in zip(self._models, folds, strict=True):
                model.set_params(n_estimators=grown).fit(design[rows], y[rows])
            stages = [self._stages(model, design) for model in self._models]
            for trees in range(grown, grown - step, -max(step // 4, 1)):
                etas = [own[trees - 1] for own in stages]
                if (loss := sum(map(self._held_out_loss, etas, folds))) < best:
                    best, unseen, self.trees_ = loss, self._out_of_fold(etas, folds), trees
            if self.trees_ <= grown - step // 2:
                break
        return unseen

    def _score(self, design: Matrix) -> Vector:
        return np.mean([self._stages(m, design)[self.trees_ - 1] for m in self._models], axis=0)

    def _new_model(self) -> Any:
        kind = ensemble.GradientBoostingRegressor
        if self.outcome == "binary":
            kind = ensemble.GradientBoostingClassifier
        elif self.outcome == "cox":
            from sksurv.ensemble import GradientBoostingSurvivalAnalysis

            kind = GradientBoostingSurvivalAnalysis
        return kind(
            learning_rate=self.learning_rate,
            max_depth=self.depth,
            min_samples_leaf=10,
            max_features="sqrt",
            subsample=0.6,
            warm_start=True,
            random_state=self.random_state,
        )

    def _stages(self, model: Any, design: Matrix) -> list[Vector]:
        """The η of each row after each tree."""
        staged = (
            model.staged_decision_function if self.outcome == "binary" else model.staged_predict
        )
        return [np.array(eta).ravel() for eta in staged(design)]

    @staticmethod
    def _out_of_fold(etas: list[Vector], folds: list[Mask]) -> Vector:
        return np.sum([eta * ~training for eta, training in zip(etas, folds, strict=True)], axis=0)
