"""A regression model of lifelines, as an estimator."""

import pkgutil
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from sivc._core.arrays import Matrix, Vector
from sivc._estimators.targets import survival_outcome

# Names that no column of a user's is likely to have.
_TIME, _EVENT, _WEIGHT = "sivc time", "sivc event", "sivc weight"


class LifelinesModel:
    """`fitter` is a class's dotted name, such as `lifelines.CoxPHFitter`. It gets `parameters`."""

    def __init__(self, fitter: str, *, entry: str | None = None, **parameters: Any) -> None:
        import lifelines

        self.entry = entry
        self.fitter = pkgutil.resolve_name(fitter)(**parameters)
        self.predicts = "log_hazard" if isinstance(self.fitter, lifelines.CoxPHFitter) else "time"

    def fit(self, X: pd.DataFrame, y: Any, sample_weight: ArrayLike | None = None) -> Self:
        time, event = survival_outcome(y)
        table = X.assign(**{_TIME: time, _EVENT: event}).reset_index(drop=True)
        roles = {} if self.entry is None else {"entry_col": self.entry}
        if sample_weight is not None:
            table[_WEIGHT], roles["weights_col"] = sample_weight, _WEIGHT
        self.fitter.fit(table, _TIME, _EVENT, **roles)
        return self

    def predict(self, X: pd.DataFrame) -> Vector:
        if self.predicts == "log_hazard":
            return np.asarray(self.fitter.predict_log_partial_hazard(X))
        return np.asarray(self.fitter.predict_median(X))

    def predict_survival_function(self, X: pd.DataFrame, times: ArrayLike) -> Matrix:
        X = X.reset_index(drop=True)
        # A stratified model gives its rows back by stratum.
        return np.asarray(self.fitter.predict_survival_function(X, times=times)[X.index]).T


class LifelinesCox(LifelinesModel):
    """Cox's model, which alone takes strata."""

    def __init__(
        self, fitter: str, *, strata: str | None = None, entry: str | None = None, **parameters: Any
    ) -> None:
        super().__init__(fitter, entry=entry, strata=strata, **parameters)
