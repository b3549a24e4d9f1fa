"""A posterior's findings as tables, with the names of the user's columns."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from sivc._posterior.findings import Findings

# The least that are worth keeping: a rival's probability, and an error in a feature's probability.
LEAST_RIVAL, LEAST_ERROR = 0.01, 0.001


def rival_table(
    findings: Findings,
    features: np.ndarray,
    linear: Sequence[str],
    index: Sequence[str],
    first: int,
) -> pd.DataFrame:
    """The problem's linear columns have their names from the `first` on."""
    likely, clinical = findings.curved >= LEAST_RIVAL, [*linear, *index]
    rows = [
        ("curved", *pair) for pair in zip(features[likely], findings.curved[likely], strict=True)
    ]
    rows += [("curved", linear[at - first], p) for at, p in findings.curved_linear.items()]
    rows += [("interaction", linear[at - first], p) for at, p in findings.varying_linear.items()]
    rows += [("uneven noise", clinical[at], p) for at, p in findings.uneven_noise.items()]
    rows += [("heavy tails", "", findings.heavy_tails)]
    rows = sorted((row for row in rows if row[2] >= LEAST_RIVAL), key=lambda row: -row[2])
    return pd.DataFrame(rows, columns=["finding", "subject", "proba"]).astype({"proba": float})


def probability_errors(
    findings: Findings, features: np.ndarray, index: Sequence[str], variables: Sequence[str]
) -> pd.DataFrame:
    own = findings.errors
    errors = {
        "any_effect_proba": pd.Series(float(own["any_effect"]), [""]),
        "any_varying_proba": pd.Series(float(own["any_varying"]), [""]),
        "background_modifier_proba": pd.Series(own["background_by_variable"], variables),
        "index_proba": pd.Series(own["in_index"], index),
    }
    for name in ("nonzero", "varying", "curved", "modifier"):
        some = own["by_variable"].max(axis=1) if name == "modifier" else own[name]
        errors[f"{name}_proba"] = pd.Series(some, features)[some >= LEAST_ERROR]
    return error_table(errors)


def error_table(errors: dict[str, pd.Series]) -> pd.DataFrame:
    rows = [(quantity, *pair) for quantity, own in errors.items() for pair in own.items()]
    return pd.DataFrame(rows, columns=["quantity", "subject", "error"]).astype({"error": float})
