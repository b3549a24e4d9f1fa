"""Right-censored outcomes: their checks and their predictions."""

from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from sklearn.utils import Tags

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import AcceleratedFailureTime, AdditiveHazards, Cox, Family
from sivc._core.families.aft import ERRORS
from sivc._estimators.base import Model
from sivc._estimators.cautions import warn_of_row_order
from sivc._estimators.columns import column_names, find_columns
from sivc._estimators.parameters import one_of
from sivc._estimators.scoring import concordance
from sivc._estimators.targets import finite, refuse_rows, survival_outcome
from sivc._messages import listing


class SurvivalOutcome(Model):
    def predict(self, X: ArrayLike) -> Vector:
        """The linear predictor η of each row."""
        return self.linear_predictor(X)

    def predict_risk(self, X: ArrayLike) -> Vector:
        """A score for each row that is higher for an earlier event."""
        return self.linear_predictor(X)

    def predict_survival_function(self, X: ArrayLike, times: ArrayLike) -> pd.DataFrame:
        """The probability of outliving each time: a row for each row of X, a column per time."""
        table, points = self._table(X), finite(np.ravel(times), "times")
        refuse_rows(points < 0, "times is negative")
        with np.errstate(over="ignore", divide="ignore"):
            survival = self._survival(table, points)
        rows = X.index if isinstance(X, pd.DataFrame) else None
        return pd.DataFrame(survival, index=rows, columns=pd.Index(np.ravel(times), name="time"))

    def score(self, X: ArrayLike, y: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
        """Harrell's concordance."""
        warn_of_row_order(X, y, "X and y")
        return concordance(y, self.predict_risk(X), sample_weight)

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.target_tags.required = True
        return tags

    def _read_outcome(self, y: Any) -> Matrix:
        return np.array(survival_outcome(y))

    def _family(self, outcome: Matrix, weights: Vector, special: dict[str, Vector]) -> Family:
        time, event = outcome
        if not event.any():
            raise ValueError("There is no event: every time is censored. Check the event coding.")
        if np.ptp(time) == 0:
            raise ValueError(f"The survival time is constant ({time[0]:g}): nothing to fit.")
        return self._censored_family(weights, time, event, special)

    def _censored_family(
        self, weights: Vector, time: Vector, event: Vector, special: dict[str, Vector]
    ) -> Family:
        raise NotImplementedError

    def _survival(self, table: Matrix, times: Vector) -> Matrix:
        raise NotImplementedError


@dataclass(eq=False, repr=False)
class CoxOutcome(SurvivalOutcome):
    _: KW_ONLY
    ties: str = "efron"
    strata: str | int | None = None
    entry: str | int | None = None

    _has_intercept: ClassVar[bool] = False

    def _special_columns(self) -> dict[str, Any]:
        chosen = {"strata": self.strata, "entry": self.entry}
        return {role: column for role, column in chosen.items() if column is not None}

    def _encode(self, X: Any, reset: bool) -> Any:
        if self.strata is None or np.ndim(X) != 2:
            return X
        frame = isinstance(X, pd.DataFrame)
        X = X.copy(deep=False) if frame else np.array(X)
        names = column_names(X, X.shape[1]) if reset or frame else self._roles.names
        position = int(find_columns("strata", self.strata, names)[0])
        labels = pd.Series(X.iloc[:, position] if frame else X[:, position]).astype(object)
        refuse_rows(labels.isna().to_numpy(), f"The strata column {names[position]!r} is NaN")
        if reset:
            self.strata_ = pd.factorize(labels, sort=True)[1].tolist()
        codes = pd.Index(self.strata_, dtype=object).get_indexer(labels)
        if (codes < 0).any():
            unseen = listing(labels[codes < 0].unique().tolist())
            raise ValueError(f"{names[position]!r} has strata that the fit did not see: {unseen}.")
        if frame:
            X.isetitem(position, codes)
        else:
            X[:, position] = codes
        return X

    def _check_rows(self, outcome: Matrix, special: dict[str, Vector]) -> None:
        if "entry" in special:
            refuse_rows(special["entry"] >= outcome[0], "The entry is not before the survival time")

    def _censored_family(
        self, weights: Vector, time: Vector, event: Vector, special: dict[str, Vector]
    ) -> Family:
        ties = one_of("ties", self.ties, ("efron", "breslow"))
        strata = special["strata"].astype(np.int64) if "strata" in special else None
        return Cox(weights, time, event, ties, strata, special.get("entry"))

    def _needed_in_groups(self, outcome: Matrix) -> list[Vector]:
        return [outcome[1]]

    def _keep_baseline(self, family: Cox, eta: Vector) -> None:
        self._baseline = family.baseline(eta)

    def _survival(self, table: Matrix, times: Vector) -> Matrix:
        column = self._roles.special.get("strata")
        codes = np.zeros(len(table)) if column is None else table[:, column]
        log_hazard = np.full((len(table), len(times)), -np.inf)
        for code, (steps, values) in enumerate(self._baseline):
            passed = np.searchsorted(steps, times, side="right")
            log_hazard[codes == code] = np.append(-np.inf, values)[passed]
        return np.exp(-np.exp(log_hazard + self._eta(table)[:, None]))


@dataclass(eq=False, repr=False)
class AFTOutcome(SurvivalOutcome):
    _: KW_ONLY
    distribution: str = "lognormal"

    def predict_risk(self, X: ArrayLike) -> Vector:
        """A score for each row that is higher for an earlier event: minus η."""
        return -self.linear_predictor(X)

    def _check_rows(self, outcome: Matrix, special: dict[str, Vector]) -> None:
        refuse_rows(outcome[0] == 0, "This model takes the logarithm of the time, which is 0")

    def _censored_family(
        self, weights: Vector, time: Vector, event: Vector, special: dict[str, Vector]
    ) -> Family:
        distribution = one_of("distribution", self.distribution, ERRORS)
        return AcceleratedFailureTime(weights, time, event, distribution)

    def _needed_in_groups(self, outcome: Matrix) -> list[Vector]:
        return [outcome[1]]

    def _keep_baseline(self, family: AcceleratedFailureTime, eta: Vector) -> None:
        self.scale_ = family.scale(eta)

    def _survival(self, table: Matrix, times: Vector) -> Matrix:
        errors = (np.log(times) - self._eta(table)[:, None]) / self.scale_
        # A censored row's likelihood is the survival function.
        return np.exp(-ERRORS[self.distribution](errors.clip(-1e3, 1e3), np.zeros(1))[0])


class AdditiveHazardsOutcome(SurvivalOutcome):
    _has_intercept: ClassVar[bool] = False

    def _censored_family(
        self, weights: Vector, time: Vector, event: Vector, special: dict[str, Vector]
    ) -> Family:
        return AdditiveHazards(weights, time, event)

    def _keep_baseline(self, family: AdditiveHazards, eta: Vector) -> None:
        self._baseline = family.baseline(eta)

    def _survival(self, table: Matrix, times: Vector) -> Matrix:
        known, steps, drift = self._baseline
        # Nothing is known of the baseline after the last time, so the curves stay level there.
        times = np.minimum(times, known[-1])
        grid = np.union1d(known, times)
        baseline = np.append(0.0, steps)[np.searchsorted(known, grid, side="right")]
        baseline -= np.interp(grid, np.append(0.0, known), np.append(0.0, drift))
        hazard = baseline + np.outer(self._eta(table), grid)
        # The estimate can fall; Lin and Ying take its running maximum.
        hazard = np.maximum.accumulate(np.maximum(hazard, 0), axis=1)
        return np.exp(-hazard[:, np.searchsorted(grid, times)])
