"""One fit to a whole cohort, and its tables."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from sivc._analysis.cohort import Cohort
from sivc._analysis.library import library_messages
from sivc._analysis.methods import LoadedMethod
from sivc._analysis.prepare import Prepared, prepare
from sivc._analysis.request import Procedure
from sivc._analysis.unusual import warn_of_fit, warn_of_unusual_values
from sivc._catalog.methods import MethodSpec
from sivc._tables.ledger import Ledger

EFFECT_COLUMNS = [
    *("feature", "effect_type", "average_effect", "lowest_effect", "highest_effect", "feature_sd"),
    *("nonzero_proba", "varying_proba"),
]
INDEX_COLUMNS = ["index", "variable", "loading", "lower", "upper", "identified"]


@dataclass(frozen=True)
class CohortFit:
    """A fitted estimator, with the data that it was fitted to."""

    cohort: Cohort
    prepared: Prepared
    method: MethodSpec
    estimator: Any

    def effects(self) -> pd.DataFrame:
        """Every feature that the estimator saw, the selected ones first: ``effects.csv``."""
        model = self.estimator
        table = model.summary().set_index("feature")[EFFECT_COLUMNS[1:5]]
        table = table.reindex([*table.index, *model.features_[model.effect_type_ == "zero"]])
        table = table.fillna({"effect_type": "zero"}).fillna(
            dict.fromkeys(EFFECT_COLUMNS[2:5], 0.0)
        )
        # A product with a centred variable averages to 0, apart from rounding.
        rounding = 1e-12 * (table["highest_effect"] - table["lowest_effect"])
        table.loc[table["average_effect"].abs() < rounding, "average_effect"] = 0.0
        table["feature_sd"] = self.prepared.X[table.index].std()
        if hasattr(model, "effect_proba_"):
            zero, _, varying = (pd.Series(p, model.features_) for p in model.effect_proba_.T)
            table = table.assign(nonzero_proba=1 - zero, varying_proba=varying)
            rank = table["nonzero_proba"].where(table["effect_type"] == "zero", np.inf)
            table = table.iloc[np.argsort(-rank.to_numpy(), kind="stable")]
        return table.rename_axis("feature").reset_index().reindex(columns=EFFECT_COLUMNS)

    def index(self) -> pd.DataFrame:
        """Each index variable's loading on the standardized scale: ``index.csv``."""
        if not self.method.has_index:
            return pd.DataFrame(columns=INDEX_COLUMNS).astype({"identified": bool})
        model, indices = self.estimator, self.prepared.indices
        sizes = [len(names) for names in indices]
        table = pd.DataFrame(
            {
                "index": np.repeat(np.arange(len(indices)) + 1, sizes),
                "variable": [name for names in indices for name in names],
                "loading": np.hstack(model.beta_),
                "lower": np.nan,
                "upper": np.nan,
                "identified": np.repeat(model.index_identified_, sizes),
            }
        )
        if hasattr(model, "beta_intervals"):
            table[["lower", "upper"]] = model.beta_intervals()[["lower", "upper"]].to_numpy()
        return table

    def linear(self) -> pd.DataFrame:
        """The unpenalized effects, per unit of each variable: ``linear.csv``."""
        return self.estimator.linear_effects_.rename_axis("variable").reset_index(name="effect")


def fit_cohort(
    cohort: Cohort, method: LoadedMethod, procedure: Procedure, ledger: Ledger, **running: Any
) -> CohortFit:
    """Prepare a cohort and fit a method; `running` holds ``n_jobs`` and ``verbose``."""
    warn_of_unusual_values(cohort, ledger)
    if not method.spec.uses_features:
        cohort = replace(cohort, X=cohort.X.drop(columns=cohort.features), features=[])
    with library_messages(ledger):
        prepared = prepare(cohort, procedure, ledger)
        parameters = {**method.spec.whole_data, **procedure.parameters, **running}
        estimator = method.build(prepared, procedure.seed, parameters)
        weights = {} if cohort.weights is None else {"sample_weight": cohort.weights}
        estimator.fit(prepared.X, cohort.y, **weights)
    warn_of_fit(cohort, prepared, estimator, procedure, ledger)
    return CohortFit(cohort, prepared, method.spec, estimator)
