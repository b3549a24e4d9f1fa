"""What a fit says, in words: the opening of its report, and its summary in the terminal."""

import numpy as np

from sivc._analysis.fit import CohortFit
from sivc._analysis.validation import CrossValidation
from sivc._analysis.verdicts import (
    LIKELY,
    PROBABLE,
    SET_LEVEL,
    SURE,
    TEST_FDR,
    UNLIKELY,
    Chance,
    near_the_cut,
    verdict,
)
from sivc._evaluation.metrics import METRICS
from sivc._inference.contrasts import ENDS
from sivc._messages import counted, shortened
from sivc._pages import number
from sivc._report.bends import bends, curved
from sivc._report.effect_tables import score_rows, selected_rows
from sivc._report.varying import varying_answer, views
from sivc._report.wording import QUARTILE_GAP, Answer, Measure, close_call, in_words, probability

_MOST_FINDINGS = 2
# Each as a finding, and as a suspicion.
_RIVALS = {
    "curved": ("The effect of {} is curved", "The effect of {} may be curved"),
    "interaction": (
        "The effect of {} changes with another clinical variable",
        "The effect of {} may change with another clinical variable",
    ),
    "uneven noise": (
        "The outcome's scatter changes with {}",
        "The outcome's scatter may change with {}",
    ),
    "heavy tails": (
        "The outcome's scatter is skewed or has outliers",
        "The outcome's scatter may be skewed or have outliers",
    ),
}
_DEPARTURES = {
    "uneven noise": "the outcome's scatter changes with {}",
    "skewed noise": "the outcome's scatter is skewed",
    "heavy-tailed noise": "the outcome has extreme values",
    "curved effect": "a curved effect of {}",
    "curved clinical effect": "a curved or joint clinical effect ({})",
    "non-proportional hazards": "a hazard ratio that changes with time ({})",
    "outlying values": "outlying values of {}",
}


def answers(fit: CohortFit, validation: CrossValidation | None) -> list[Answer]:
    """The questions that this kind of fit can answer, each with its answer."""
    found = [_prediction(fit, validation)] if validation else []
    if fit.method.uses_features:
        found = [
            _anything(fit, bool(found)),
            *found,
            varying_answer(fit, checks_in_words(fit)),
            _singled_out(fit),
            _sets(fit),
            _alone(fit),
            _rivals(fit),
        ]
    return [answer for answer in found if answer]


def what_brackets_mean(fit: CohortFit) -> str:
    intervals = f"Ranges in brackets are {100 * fit.level:g} % intervals"
    if fit.is_bayesian:
        shares = _interval_errors(fit)
        return (
            f"{intervals}. The Monte Carlo error of their ends is typically "
            f"{100 * np.median(shares):.0f} % of their width, and at most "
            f"{100 * shares.max():.0f} %. That of a probability is written after it. "
            "A borderline answer is within two errors of a threshold, and another seed could "
            "change it."
        )
    if not len(fit.selected):
        return f"{intervals}."
    return (
        f"{intervals}. Those of this fit's effects were made after selection, and are too narrow."
    )


def _interval_errors(fit: CohortFit) -> np.ndarray:
    """For each effect that is shown, as a share of its interval's width."""
    errors = [fit.error("effect_interval", name) for name in fit.selected["feature"]]
    tables = [fit.overall, fit.selected.assign(monte_carlo_error=errors)]
    tables += [view.table for view in views(fit)]
    lower, upper, error = np.vstack([own[ENDS[1:]].to_numpy(float) for own in tables]).T
    return error[wide] / (upper - lower)[wide] if (wide := upper > lower).any() else np.zeros(1)


def what_was_clipped(fit: CohortFit) -> str:
    """The features whose extreme values the estimator drew in, the selected ones first."""
    table, X = fit.effects[fit.effects["feature"].isin(fit.limits.index)], fit.prepared.X
    if table.empty:
        return ""
    words = [
        f"{shortened(name)} to between {number(low)} and {number(high)} "
        f"({counted(int((~X[name].between(low, high)).sum()), 'value')})"
        for name, low, high in table[["feature", "lowest_value", "highest_value"]][:3].to_numpy()
    ]
    further = f"; and {len(table) - 3:,} more in effects.csv" if len(table) > 3 else ""
    return (
        f"The fit clipped the extreme values of {counted(len(table), 'feature')}: "
        f"{'; '.join(words)}{further}. Beyond those limits, an effect stays level."
    )


def _anything(fit: CohortFit, is_validated: bool) -> Answer | None:
    model, measure = fit.estimator, Measure.of(fit.cohort.outcome)
    question = "Do the features add anything to the clinical variables?"
    if not hasattr(model, "any_effect_proba_"):
        advice = "Add --validate to see whether they improve the prediction of new patients."
        return None if is_validated else Answer(question, "This method does not say", advice)
    if fit.is_screened:
        reason = "They were screened on this outcome, so they would seem to even if they did not."
        return Answer(question, "This fit cannot tell", reason)
    spread = model.feature_spread(fit.level)
    features, clinical = (
        measure.show(part.sd, part.lower, part.upper, QUARTILE_GAP)
        for part in spread.loc[["features", "clinical"]].itertuples()
    )
    proba, sd = model.any_effect_proba_, spread["sd"]
    chance = Chance(proba, fit.error("any_effect_proba"))
    is_dense = proba >= PROBABLE and sd["background"] ** 2 > sd["features"] ** 2 / 2
    details = (
        f"The probability that they do is {probability(*chance)}"
        f"{', mostly through many small effects' if is_dense else ''}. Between patients "
        "at the upper and the lower quartile of all the features' combined effect, the "
        f"{measure.in_a_sentence} is about {features}. "
        f"For the clinical variables' combined effect it is about {clinical}."
    )
    if proba >= PROBABLE:
        details += " A prediction captures only part of the features' effect"
        details += "." if is_validated else "; --validate measures how much."
    return Answer(question, verdict(proba), details + close_call(chance, UNLIKELY, PROBABLE, SURE))


def _prediction(fit: CohortFit, validation: CrossValidation) -> Answer | None:
    if validation.scores.empty:
        return None
    main, shown = validation.scores.iloc[0], score_rows(validation)[0]
    if not fit.method.uses_features:
        question = "How well does it predict patients that it was not fitted to?"
        return Answer(question, f"{shown['label']} {shown['value']}", shown["reading"])
    sign = 1 if METRICS[main["metric"]].better == "higher" else -1
    least, most = sorted([sign * main["lower"], sign * main["upper"]])
    return Answer(
        "Does it predict new patients better than the clinical variables alone?",
        "Yes" if least > 0 else "No, it does worse" if most < 0 else "Not clearly",
        f"In cross-validation its {shown['label']} is {shown['value']}, against "
        f"{shown['clinical']} for the clinical variables: a difference of {shown['difference']}.",
    )


def _singled_out(fit: CohortFit) -> Answer:
    selected, total = fit.selected["feature"], counted(len(fit.estimator.features_), "feature")
    if len(selected):
        short = f"{len(selected):,} of {total}: {in_words(selected)}"
        if not fit.is_bayesian:
            details = "This method gives no probabilities, and selects some features by chance."
        elif fit.is_screened:
            details = "After screening, many of them may be there by chance."
        else:
            details = f"At most {100 * fit.estimator.fdr:g} % of them are expected to be mistakes."
        details += _strongest_constant(fit)
    else:
        short = f"None of the {total}"
        details = "No one feature is clearly needed once all the others are considered."
        if getattr(fit.estimator, "any_effect_proba_", 0) >= PROBABLE and not fit.is_screened:
            details += " What they add is shared among features that can stand in for each other."
    if fit.is_bayesian and (near := near_the_cut(fit.estimator, fit.error, "nonzero_proba")):
        details += f" Borderline: {in_words(near, 3)}."
    return Answer("Which features can be singled out?", short, details)


def _strongest_constant(fit: CohortFit) -> str:
    measure = Measure.of(fit.cohort.outcome).in_a_sentence
    for row in selected_rows(fit):
        if row["shape"] == "constant":
            return f" For {row['feature']} ({row['compared']}), the {measure} is {row['shown']}."
    return ""


def _sets(fit: CohortFit) -> Answer | None:
    question = "Which sets of correlated features hold an effect?"
    groups = [names for names in fit.sets["features"] if len(names) > 1]
    if not groups:
        if not fit.is_bayesian or len(fit.selected):
            return None
        details = f"No set of closely correlated features reaches a probability of {SET_LEVEL:g}."
        return Answer(question, "None", details)
    named = "; ".join(in_words(names, 4, "or") for names in groups[:3])
    details = (
        f"{'Each' if len(groups) > 1 else 'It'} holds an effect with a probability of at least "
        f"{SET_LEVEL:g}, but its members are too alike for the data to say which one has it."
    )
    chances = [
        Chance(p, fit.modifiers.draws.error_of_set(own))
        for own, p in fit.sets.query("size > 1")[["features", "proba"]].to_numpy()
    ]
    details += max(close_call(chance, SET_LEVEL) for chance in chances)
    if fit.is_screened:
        details += " After screening, that probability is too high."
    further = "; and others in sets.csv" if len(groups) > 3 else ""
    return Answer(question, f"{counted(len(groups), 'set')}: {named}{further}", details)


def checks_in_words(fit: CohortFit) -> str:
    """What the checks of a penalized fit found."""
    if fit.departures is None:
        return ""
    found = fit.departures.query("found").groupby("departure", sort=False)["subject"]
    if not len(found):
        return "Checks for departures from the model that can mimic a varying effect found none."
    findings = [_DEPARTURES[name].format(in_words(subjects, 3)) for name, subjects in found]
    return f"Checks found what can mimic a varying effect: {'; '.join(findings)}."


def _alone(fit: CohortFit) -> Answer:
    passing = fit.marginal.query(f"q_value <= {TEST_FDR}")["feature"]
    total, rate = counted(len(fit.marginal), "feature"), f"{100 * TEST_FDR:g} %"
    details = f"That is at a false discovery rate of {rate}, adjusted for the clinical variables. "
    if len(passing):
        details += (
            f"The strongest {'is' if len(passing) == 1 else 'are'} {in_words(passing[:3])}. "
            "A feature can pass this test merely because it is correlated with one that matters."
        )
    else:
        details += "Effects that are small, or that change sign with the index, escape this test."
    return Answer(
        "Which features go with the outcome, each taken on its own?",
        f"{len(passing):,} of {total}" if len(passing) else f"None of the {total}",
        details,
    )


def findings(fit: CohortFit) -> dict[tuple[str, str], str]:
    """A sentence for each rival explanation that won, by its kind and its subject."""
    found = {}
    for finding, subject, proba in fit.rivals.query(f"proba >= {LIKELY}").to_numpy():
        sentence = _RIVALS[finding][int(proba < PROBABLE)].format(subject)
        error = fit.error(f"{finding.replace(' ', '_')}_proba", subject)
        found[finding, subject] = f"{sentence} (probability {probability(proba, error)})"
    # The index's own curve can bend a clinical effect too, and has no such probability.
    for name in curved(fit) if fit.is_bayesian else []:
        found.setdefault(("curved", name), _RIVALS["curved"][0].format(name))
    return found


def _rivals(fit: CohortFit) -> Answer | None:
    if not (found := findings(fit)):
        return None
    measure, sentences = Measure.of(fit.cohort.outcome).in_a_sentence, []
    curves = {("curved", bend.name): bend for bend in bends(fit)}
    for key in list(found)[:_MOST_FINDINGS]:
        sentences.append(found[key])
        if key in curves:
            steps = (f"{shown} for {compared}" for compared, shown in curves[key].steps)
            sentences.append(f"The {measure} is {', and '.join(steps)}")
    if (further := len(found) - _MOST_FINDINGS) > 0:
        sentences.append(f"The report lists {counted(further, 'further finding')}")
    allowed = "The fit allows for this, so that it does not pass for a varying effect."
    return Answer("What else did the fit find?", sentences[0], ". ".join([*sentences[1:], allowed]))
