"""What limits the reading of a fit or of a comparison."""

from typing import Any

import numpy as np
import pandas as pd

from sivc._analysis.cohort import Cohort
from sivc._analysis.prepare import Prepared
from sivc._analysis.request import Procedure
from sivc._analysis.verdicts import NONE_FOUND, whether_anything_varies
from sivc._evaluation.scoring_warnings import direction_warning
from sivc._evaluation.splits import OVERLAP
from sivc._messages import counted
from sivc._tables.ledger import Ledger


def warn_of_fit(
    cohort: Cohort, prepared: Prepared, estimator: Any, procedure: Procedure, ledger: Ledger
) -> None:
    """Say in plain words what limits the reading of this fit."""
    identified = np.atleast_1d(getattr(estimator, "index_identified_", True))
    for number in np.flatnonzero(~identified):
        which = "The index" if len(identified) == 1 else f"Index {number + 1}"
        cause = (
            "no effect was found to vary with it, so its loadings are not a finding. The other "
            "results still hold"
        )
        if estimator.varies_with_[:, number].any():
            cause = (
                "the model is no better than one without it. The effects shown as varying with it "
                "may be chance, and its loadings are not a finding"
            )
        elif len(identified) == 1 and whether_anything_varies(estimator) != NONE_FOUND:
            continue  # Something varies, though no one feature can be named.
        ledger.warn(f"{which} is not identified: {cause}.")
    information, unit = _information(cohort)
    estimated = len(prepared.clinical) + int(np.sum(estimator.effect_type_ != "zero"))
    if information < 5 * estimated:
        ledger.warn(
            f"{counted(information, unit)} is few for {estimated} clinical and selected effects, "
            "so the selection may well change with other samples. `sivc compare` shows how much."
        )
    if "screen" in dict(prepared.steps) and np.any(estimator.effect_type_ != "zero"):
        ledger.warn(
            "The features were screened on the same outcome, which the fit does not know, so many "
            "of those selected may be there by chance. Fit without screening for a list to rely on."
        )
    asked = procedure.parameters.get("criterion", "bic")
    if (used := getattr(estimator, "criterion_name_", asked)) != asked:
        ledger.warn(
            f"{asked.upper()} kept falling as the fit saturated, so {used.upper()} chose the model."
        )


def _information(cohort: Cohort) -> tuple[int, str]:
    if cohort.outcome.is_survival:
        return int(cohort.y["event"].sum()), "event"
    if cohort.outcome.family.kind == "binary":
        return int(np.bincount(cohort.y).min()), "rarer-class sample"
    return len(cohort.y), "sample"


def warn_of_splits(splits: pd.DataFrame, protocol: str, ledger: Ledger) -> None:
    """Say what limits the reading of a comparison."""
    if protocol == "paper":
        ledger.warn(
            "Under the paper's protocol the features were prepared, and the index estimated, on "
            "all the samples. Validation samples have thus shaped the fits, which flatters them."
        )
    for method, own in splits.groupby("method", sort=False):
        errors = own["error"][own["error"] != ""]
        done = own[own["error"] == ""]
        if len(errors):
            ledger.warn(f"{method} failed in {counted(len(errors), 'split')}: {errors.iloc[0]}")
        if count := int((~done["converged"]).sum()):
            ledger.warn(
                f"{method} did not converge in {counted(count, 'split')}, whose scores still "
                "count. Raising --max-iter may help."
            )
        is_concordance = own["metric"].iloc[0] in ("c_index", "auc")
        if is_concordance and (message := direction_warning(done["value"], OVERLAP)):
            ledger.warn(f"{method}: {message}")
        if count := int(done["value"].isna().sum()):
            ledger.warn(
                f"{method} has no score in {counted(count, 'split')}, whose validation samples "
                "hold no comparable pair."
            )
