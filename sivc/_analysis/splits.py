"""A cohort in two parts: one to fit methods to, and one to try them on."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from sivc._analysis.cohort import Cohort
from sivc._analysis.methods import LoadedMethod
from sivc._analysis.partition import prepare_parts, without_redundant_columns
from sivc._analysis.prepare import Prepared
from sivc._analysis.request import Procedure
from sivc._evaluation.metrics import Trial
from sivc._evaluation.observed import Observed
from sivc._evaluation.trials import Rows, trial_of


class Split:
    """`prepared` holds the rows `train`, and `new` the rows `test` after the same steps.

    The steps are learned from `train`, unless `whole` has learned them from all the rows.
    """

    def __init__(
        self,
        cohort: Cohort,
        train: np.ndarray,
        test: np.ndarray,
        procedure: Procedure,
        place: str,
        whole: Prepared | None = None,
    ) -> None:
        if whole is None:
            prepared, new = prepare_parts(cohort, train, test, procedure, place)
        else:
            prepared = without_redundant_columns(replace(whole, X=whole.X.iloc[train]))
            new = whole.X.iloc[test]
        self.training, self.prepared, self.new = cohort.take(train), prepared, new
        self._kind = cohort.outcome.family.kind
        observed = Observed.of(self._kind, cohort.X, cohort.y, prepared.design, cohort.weights)
        self._outcomes = [(cohort.y[rows], observed.take(rows)) for rows in (train, test)]

    def trial(self, method: LoadedMethod, model: Any) -> Trial:
        """The method's fitted model on the held-out rows, ready to be scored."""
        family, columns = method.family, pd.Index(method.columns(self.prepared))
        train, test = (
            Rows([X[columns]], *outcome)
            for X, outcome in zip((self.prepared.X, self.new), self._outcomes, strict=True)
        )
        features = columns[columns.isin(self.training.features)].tolist()
        predicts = method.spec.predicts_for(family.name)
        return trial_of(model, family, predicts, self._kind, features, train, test)
