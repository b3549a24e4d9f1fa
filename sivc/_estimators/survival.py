"""Right-censored outcomes: their checks and their predictions."""

from copy import copy
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from sklearn.utils import Tags

from sivc._checks.labels import warn_of_row_labels
from sivc._checks.ranges import warn_of_late_times
from sivc._checks.times import calendar_kind, in_days, snapped
from sivc._core.arrays import Matrix, Vector
from sivc._core.families import AcceleratedFailureTime, AdditiveHazards, Cox, Family
from sivc._core.families.aft import ERRORS
from sivc._estimators.base import Model
from sivc._estimators.columns import column_names, find_columns, input_columns
from sivc._estimators.curves import survival_curves
from sivc._estimators.lazy import LARGE
from sivc._estimators.parameters import one_of
from sivc._estimators.scoring import concordance
from sivc._estimators.targets import finite, refuse_rows, survival_columns, survival_outcome
from sivc._estimators.training import Training
from sivc._messages import listing

# Entries at a time, where a table of every row by every training time would be too large.
_BLOCK = 200_000


@dataclass(frozen=True)
class FollowUp:
    """The last time in training, and whether the times were durations, which count in days."""

    last: float
    in_days: bool


class SurvivalOutcome(Model):
    def predict(self, X: ArrayLike) -> Vector:
        """The linear predictor η of each row."""
        return self.linear_predictor(X)

    def predict_risk(self, X: ArrayLike) -> Vector:
        """A score for each row that is higher for an earlier event."""
        return self.linear_predictor(X)

    def predict_survival_function(self, X: ArrayLike, times: ArrayLike | None = None) -> Any:
        """The probability of outliving each time: a row for each row of X, a column per time.

        Times are in the unit of those in training. They may be `Timedelta`s if those were, and
        numbers then count days. Without `times`, the result is an array with a function of time
        for each row, as in scikit-survival, whose scorers take it.
        """
        table = self._table(X)
        if times is None:
            fitted = copy(self)  # The curves must outlive a later fit.
            grid = fitted._curve_times()
            return survival_curves(lambda at: fitted._survival_at(table, at), len(table), grid)
        rows = X.index if isinstance(X, pd.DataFrame) else None
        columns = pd.Index(np.ravel(times), name="time")
        return pd.DataFrame(self._survival_at(table, times), index=rows, columns=columns)

    def score(self, X: ArrayLike, y: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
        """Harrell's concordance."""
        warn_of_row_labels(X=X, y=y, sample_weight=sample_weight)
        weights = None if sample_weight is None else np.asarray(sample_weight)
        return concordance(y, self.predict_risk(X), weights)

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.target_tags.required = True
        return tags

    def _prepare(self, X: Any, y: Any, sample_weight: ArrayLike | None = None) -> Training:
        training = super()._prepare(X, y, sample_weight)
        times = survival_columns(y)[0]
        durations = calendar_kind(times) == "durations"
        numbers = in_days(times) if durations else np.asarray(times, dtype=float)
        self._follow_up = FollowUp(float(numbers[training.rows].max()), durations)
        return training

    def _times(self, times: Any) -> Vector:
        """The checked times at which survival is asked for."""
        steps = self._steps()
        follow_up = getattr(self, "_follow_up", None)
        if calendar_kind(times) == "durations" and follow_up and follow_up.in_days:
            times = in_days(times)
        points = finite(np.ravel(times), "times")
        refuse_rows(points < 0, "times is negative")
        if follow_up:
            warn_of_late_times(points, follow_up.last)
            return snapped(points, steps)
        if len(steps):  # Version 1 of model.json has only the times at which the baseline steps.
            warn_of_late_times(points[points > 2 * steps[-1]], steps[-1])
        return points

    def _survival_at(self, table: Matrix, times: Any) -> Matrix:
        points = self._times(times)
        with np.errstate(over="ignore", divide="ignore"):
            return self._survival(table, points)

    def _steps(self) -> Vector:
        """The times, in order, at which a survival curve may jump."""
        return np.empty(0)

    def _curve_times(self) -> Vector:
        smooth = not len(self._steps()) and hasattr(self, "_follow_up")
        return np.linspace(0, self._follow_up.last, 101) if smooth else self._steps()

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
        X = X.copy(deep=False) if frame else np.asarray(X)
        names = column_names(X, X.shape[1]) if reset or frame else input_columns(self)
        if not frame:
            # A frame can have one column replaced without a copy of the others.
            frame = X.dtype.kind == "f" and X.size >= LARGE
            X = pd.DataFrame(X, copy=False) if frame else X.copy()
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
            entry = snapped(special["entry"], np.unique(outcome[0]))
            refuse_rows(entry >= outcome[0], "The entry is not before the survival time")

    def _censored_family(
        self, weights: Vector, time: Vector, event: Vector, special: dict[str, Vector]
    ) -> Family:
        ties = one_of("ties", self.ties, ("efron", "breslow"))
        strata = special["strata"].astype(np.int64) if "strata" in special else None
        entry = snapped(special["entry"], np.unique(time)) if "entry" in special else None
        return Cox(weights, time, event, ties, strata, entry)

    def _steps(self) -> Vector:
        return np.unique(np.concatenate([steps for steps, _ in self._baseline]))

    def _needed_in_groups(self, outcome: Matrix) -> list[Vector]:
        return [outcome[1]]

    def _keep_baseline(self, family: Cox, eta: Vector) -> None:
        self._baseline = family.baseline(eta)

    def _survival(self, table: Matrix, times: Vector) -> Matrix:
        return np.exp(-np.exp(self._log_baseline(table, times) + self._eta(table)[:, None]))

    def _log_baseline(self, table: Matrix, times: Vector) -> Matrix:
        return self._step_values(table, times, [own for _, own in self._baseline], -np.inf)

    def _step_values(
        self, table: Matrix, times: Vector, values: list[Vector], before: float
    ) -> Matrix:
        """Row × time: a function that steps to `values` at the event times of the row's stratum."""
        column = self._roles.special.get("strata")
        codes = np.zeros(len(table)) if column is None else table[:, column]
        found = np.full((len(table), len(times)), before)
        for code, ((steps, _), own) in enumerate(zip(self._baseline, values, strict=True)):
            passed = np.searchsorted(steps, times, side="right")
            found[codes == code] = np.append(before, own)[passed]
        return found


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

    def _steps(self) -> Vector:
        return self._baseline[0]

    def _survival(self, table: Matrix, times: Vector) -> Matrix:
        known, steps, drift = self._baseline
        # Nothing is known of the baseline after the last time, so the curves stay level there.
        times = np.minimum(times, known[-1])
        grid = np.union1d(known, times)
        baseline = np.append(0.0, steps)[np.searchsorted(known, grid, side="right")]
        baseline -= np.interp(grid, np.append(0.0, known), np.append(0.0, drift))
        eta, asked = self._eta(table), np.searchsorted(grid, times)
        hazards = np.empty((len(eta), len(times)))
        length = _BLOCK // len(grid) + 1
        for rows in (slice(first, first + length) for first in range(0, len(eta), length)):
            hazard = baseline + np.outer(eta[rows], grid)
            # The estimate can fall; Lin and Ying take its running maximum.
            hazards[rows] = np.maximum.accumulate(np.maximum(hazard, 0), axis=1)[:, asked]
        return np.exp(-hazards)
