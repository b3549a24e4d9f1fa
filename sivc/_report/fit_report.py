"""The report of one fit."""

import numpy as np

from sivc._analysis.fit import CohortFit
from sivc._analysis.validation import FOLDS, REPEATS, CrossValidation
from sivc._analysis.verdicts import TEST_FDR
from sivc._estimators.data_types import data_type_codes
from sivc._messages import counted
from sivc._report import effect_tables, fit_pictures
from sivc._report.answers import (
    answers,
    checks_in_words,
    findings,
    what_brackets_mean,
    what_was_clipped,
)
from sivc._report.bends import bends
from sivc._report.page import render
from sivc._report.profiles import profiles
from sivc._report.varying import candidate_rows, views
from sivc._report.wording import Measure, in_words, p_value, probability, scale_of
from sivc._tables.ledger import Ledger
from sivc.preparation import ClipOutliers, LogTransform, NormalScores

MOST_CURVES = 24
MOST_SETS = 20
_RESCALED = {
    LogTransform: "Values are log2 of 1 plus those in your file.",
    NormalScores: "Values are the normal scores of those in your file.",
    ClipOutliers: "Extreme values were clipped.",
}


def fit_report(
    fit: CohortFit, validation: CrossValidation | None, ledger: Ledger, command: str
) -> str:
    """The text of ``report.html``."""
    effects, outcome = fit.effects, fit.cohort.outcome
    varying = [own.features[0] for own in fit.modifiers.varying if fit.modifiers.is_on_index(own)]
    runners_up = effects[len(fit.selected) :].query("nonzero_proba >= 0.2")[:5]
    curved = bends(fit)
    return render(
        "fit.html",
        fit.cohort,
        ledger,
        command,
        fit=fit,
        method=fit.method,
        model=fit.estimator,
        validation=validation,
        scores=effect_tables.score_rows(validation) if validation else [],
        folds=FOLDS,
        repeats=REPEATS,
        p_value=p_value,
        measure=Measure.of(outcome),
        scale=scale_of(outcome),
        interval=f"{100 * fit.level:g} % interval",
        brackets=what_brackets_mean(fit).replace(" %", "\N{NO-BREAK SPACE}%"),
        probability=probability,
        in_words=in_words,
        answers=answers(fit, validation),
        rescaled=[_RESCALED[type(s)] for _, s in fit.prepared.steps if type(s) in _RESCALED],
        selected=effect_tables.selected_rows(fit),
        runners_up=runners_up.to_dict("records"),
        sets=fit.sets.query("size > 1")[:MOST_SETS].to_dict("records"),
        profiles=profiles(fit),
        checks=checks_in_words(fit),
        findings=list(findings(fit).values()),
        bends=curved,
        bend_pictures=[fit_pictures.bend(fit, bend) for bend in curved],
        data_types=_data_types(fit),
        curves=fit_pictures.curves(fit, varying[:MOST_CURVES]),
        candidates=candidate_rows(fit) if fit.is_bayesian else [],
        views=[(view, fit_pictures.within_groups(fit, view)) for view in views(fit)],
        n_interactions=len(fit.modifiers.passing),
        clipped=what_was_clipped(fit),
        marginal=effect_tables.marginal_rows(fit),
        test_fdr=TEST_FDR,
        n_passing=int(np.sum(fit.marginal["q_value"] <= TEST_FDR)),
        marginal_pictures=fit_pictures.marginal(fit),
        clinical=effect_tables.clinical_rows(fit),
        loadings=fit.index().to_dict("records"),
        n_indices=len(fit.prepared.indices),
        components=dict(fit.prepared.steps).get("components"),
        index_pictures=fit_pictures.index(fit),
        fit_pictures=fit_pictures.held_out(fit, validation)
        if validation
        else fit_pictures.in_sample(fit),
        tuning=fit_pictures.tuning(fit),
    )


def _data_types(fit: CohortFit) -> list[str]:
    """The data types that have backgrounds of their own, if there are several."""
    model = fit.estimator
    if not fit.is_bayesian or model.background is False:
        return []
    codes, words = data_type_codes(model.data_types, model.features_), []
    for code in np.unique(codes):
        names = model.features_[codes == code]
        label = names[0].partition(":")[0]
        label = label if all(name.startswith(f"{label}:") for name in names) else "unlabelled"
        words.append(f"{label} ({counted(len(names), 'feature')})")
    return words if len(words) > 1 else []
