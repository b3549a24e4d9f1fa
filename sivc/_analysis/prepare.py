"""Fitting the preparation steps to a cohort."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from sivc._analysis.cohort import Cohort
from sivc._analysis.request import Procedure
from sivc._catalog.families import default_family
from sivc._checks.categories import SlipWarning
from sivc._estimators.categories import encoded_names
from sivc._messages import InputError, counted, listing
from sivc._preparation.base import Step, others
from sivc._tables.ledger import Ledger
from sivc.preparation import (
    ClipOutliers,
    DropMostlyZero,
    EncodeCategories,
    FillGaps,
    IndexComponents,
    LogTransform,
    MarginalScreen,
    NormalScores,
)

TRANSFORMS = {"log2": LogTransform, "scores": NormalScores}


@dataclass(frozen=True)
class Prepared:
    """Fitted steps, the table that they give, and the parts that its columns play."""

    steps: list[tuple[str, Step]]
    X: pd.DataFrame
    indices: list[list[str]]
    linear: list[str]
    design: dict[str, str]

    @property
    def clinical(self) -> list[str]:
        """The unpenalized columns."""
        return [*(name for index in self.indices for name in index), *self.linear]

    @property
    def indicators(self) -> dict[str, tuple[str, str]]:
        """Each indicator column's variable, and the two categories that it compares."""
        encoder: Any = dict(self.steps).get("categories")
        return {
            f"{name}={label}": (name, f"{label} against {labels[0]}")
            for name, labels in (encoder.categories_ if encoder else {}).items()
            for label in labels[1:]
        }

    def transform(self, X: pd.DataFrame) -> pd.DataFrame:
        """Apply the steps to other samples."""
        for _, step in self.steps:
            X = step.transform(X)
        return X


def encode(cohort: Cohort) -> tuple[EncodeCategories, Cohort]:
    """The cohort with indicators for its categories, and the step that makes them."""
    roles = cohort.roles
    text = [name for name in roles.clinical if cohort.X[name].dtype != float]
    # Slips were looked for as the files were read, and named with their file.
    with warnings.catch_warnings(action="ignore", category=SlipWarning):
        step = EncodeCategories(text).fit(cohort.X)

    def indicators(names: Sequence[str]) -> tuple[str, ...]:
        return tuple(encoded_names(names, step.categories_))

    changes: dict[str, Any] = {
        role: indicators(getattr(roles, role)) for role in ("index", "second_index", "linear")
    }
    X = step.transform(cohort.X) if text else cohort.X
    return step, replace(cohort, X=X, roles=replace(roles, **changes))


def prepare(cohort: Cohort, procedure: Procedure, ledger: Ledger) -> Prepared:
    """In order: encode, fill gaps, drop zeros, transform, clip, take components, and screen."""
    encoder, cohort = encode(cohort)
    roles, X = cohort.roles, cohort.X
    steps: list[tuple[str, Step]] = [("categories", encoder)] if encoder.categories_ else []
    keep = [*roles.clinical, *roles.design.values()]
    indices = [list(index) for index in (roles.index, roles.second_index) if index]

    def apply(name: str, step: Step, reason: str) -> pd.DataFrame:
        steps.append((name, step))
        if reason:
            ledger.drop("column", others(X, step.columns_out_), reason)
        return step.transform(X)

    gaps = FillGaps(procedure.max_missing, keep=keep).fit(X)
    account_for_gaps(X.isna()[gaps.means_.index], ledger)
    too_many = f"over {100 * procedure.max_missing:g} % missing; see --max-missing"
    X = apply("gaps", gaps, too_many if procedure.max_missing else "missing values")
    if procedure.drop_zeros is not None:
        zeros = DropMostlyZero(procedure.drop_zeros, keep=keep).fit(X)
        X = apply("zeros", zeros, f"zero in at least {100 * procedure.drop_zeros:g} % of samples")
    features = X.columns[X.columns.isin(cohort.features)].tolist()
    if cohort.features and not features:
        raise InputError(f"No feature is left. {ledger.entries[-1]}")
    if procedure.transform:
        X = apply("transform", TRANSFORMS[procedure.transform](keep=keep).fit(X), "")
    if procedure.clip:
        X = apply("clip", ClipOutliers(keep=keep).fit(X), "")
    if roles.index_pcs:
        components = IndexComponents(procedure.components, keep=[*keep, *features]).fit(X)
        X = apply("components", components, "")
        indices.append(components.loadings_.columns.tolist())
    prepared = Prepared(steps, X, indices, list(roles.linear), roles.design)
    if procedure.screen is None or procedure.screen >= len(features):
        return prepared
    screen = MarginalScreen(
        procedure.screen,
        adjust_for=prepared.clinical,
        outcome=default_family(cohort.outcome.family.kind).name,
        **roles.design,
    ).fit(X, cohort.y, sample_weight=cohort.weights)
    X = apply("screen", screen, f"not among the {procedure.screen:,} that screening kept")
    return replace(prepared, X=X)


def account_for_gaps(gaps: pd.DataFrame, ledger: Ledger) -> None:
    """Record which features and samples had gaps filled."""
    by_feature = gaps.sum()
    filled = counted(int(by_feature.sum()), "value")
    ledger.impute("column", gaps.columns[by_feature > 0], f"{filled} in all, by the feature's mean")
    by_sample = gaps.mean(axis=1)
    ledger.impute("sample", gaps.index[by_sample > 0], "by the feature's mean")
    if (by_sample > 0.5).any():
        ledger.warn(
            "Some samples lack over half of their features, which were filled with means: "
            f"{listing(gaps.index[by_sample > 0.5])}."
        )
