"""A posterior's findings as tables, with the names of the user's columns."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from sivc._posterior.findings import Findings, Rival

# The least that are worth keeping: a rival's probability, and an error in a feature's probability.
LEAST_RIVAL, LEAST_ERROR = 0.01, 0.001


def rival_table(findings: Findings, features: np.ndarray, clinical: Sequence[str]) -> pd.DataFrame:
    """`clinical` names the linear columns and then the index's."""
    likely = findings.curved >= LEAST_RIVAL
    curved = zip(features[likely], findings.curved[likely], strict=True)
    rows = [("curved", *pair) for pair in curved]
    rows += [(own.finding, _subject(own, clinical), own.proba) for own in findings.rivals]
    rows = sorted((row for row in rows if row[2] >= LEAST_RIVAL), key=lambda row: -row[2])
    return pd.DataFrame(rows, columns=["finding", "subject", "proba"]).astype({"proba": float})


def probability_errors(
    findings: Findings, features: np.ndarray, clinical: Sequence[str], variables: Sequence[str]
) -> pd.DataFrame:
    own = findings.errors
    errors = {
        "any_effect_proba": pd.Series(float(own["any_effect"]), [""]),
        "any_varying_proba": pd.Series(float(own["any_varying"]), [""]),
        "background_modifier_proba": pd.Series(own["background_by_variable"], variables),
        "index_proba": pd.Series(own["in_index"], clinical[-len(own["in_index"]) :]),
    }
    for name in ("nonzero", "varying", "curved", "modifier"):
        some = own["by_variable"].max(axis=1) if name == "modifier" else own[name]
        errors[f"{name}_proba"] = pd.Series(some, features)[some >= LEAST_ERROR]
    of_rivals = [
        (f"{rival.finding.replace(' ', '_')}_proba", _subject(rival, clinical), rival.error)
        for rival in findings.rivals
        if rival.error >= LEAST_ERROR
    ]
    return error_table(errors, of_rivals)


def _subject(rival: Rival, clinical: Sequence[str]) -> str:
    return "" if rival.place is None else clinical[rival.place]


def error_table(
    errors: dict[str, pd.Series], others: Sequence[tuple[str, str, float]] = ()
) -> pd.DataFrame:
    rows = [(quantity, *pair) for quantity, own in errors.items() for pair in own.items()]
    return pd.DataFrame([*rows, *others], columns=["quantity", "subject", "error"]).astype(
        {"error": float}
    )
