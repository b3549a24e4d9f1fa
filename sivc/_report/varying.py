"""Whether anything varies, from the coarse to the fine, and the effects within groups."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from sivc._analysis.fit import CohortFit
from sivc._analysis.modifiers import MOST_CANDIDATES, PLAIN, Subject
from sivc._analysis.verdicts import (
    NONE_FOUND,
    PROBABLE,
    SET_LEVEL,
    SURE,
    TEST_FDR,
    Chance,
    finding,
    near_the_cut,
    whether_anything_varies,
)
from sivc._inference.contrasts import ENDS
from sivc._messages import counted, shortened
from sivc._report.effect_tables import comparison
from sivc._report.profiles import index_in_words, profiles
from sivc._report.wording import (
    QUARTILE_GAP,
    Answer,
    Measure,
    close_call,
    in_words,
    p_value,
    probability,
)

MOST_VIEWS = 16
_MOST_NAMED = 3


@dataclass(frozen=True)
class View:
    """One effect within the groups of one variable."""

    subject: Subject
    variable: str
    evidence: str
    step: float  # the change in the feature that is compared
    compared: str
    table: pd.DataFrame  # its rows of subgroups.csv
    measure: Measure

    @property
    def title(self) -> str:
        name = name_of(self.subject) if self.subject.features else "The signature"
        return f"{name}, by {shortened(self.variable)}"

    @property
    def series(self) -> dict[str, np.ndarray]:
        """Group × (effect, lower, upper) from each model that has any, for `step` units."""
        models = {"This fit": ENDS[:3], "Plain model": PLAIN}
        values = {name: self.step * self.table[own].to_numpy(float) for name, own in models.items()}
        return {name: own for name, own in values.items() if not np.isnan(own).all()}

    @property
    def shown(self) -> pd.DataFrame:
        counts = self.table[["n", "events"]].dropna(axis=1).map("{:,}".format)
        words = {name: [self.measure.show(*r) for r in own] for name, own in self.series.items()}
        table = counts.rename(columns={"n": "Patients", "events": "Events"}).assign(**words)
        return table.set_axis([shortened(group) for group in self.table["group"]])


def name_of(subject: Subject) -> str:
    return in_words(subject.features, 3, "or") or "the signature"


def views(fit: CohortFit) -> list[View]:
    """What the fit finds, and then the strongest other pairs that pass a test."""
    own = fit.modifiers
    pairs = [(subject, name) for subject in own.found for name in own.variables_of(subject)]
    tested = own.passing[["feature", "variable"]][:MOST_CANDIDATES].to_numpy()
    pairs[MOST_VIEWS:] = [(Subject("feature", (feature,)), name) for feature, name in tested]
    return [_view(fit, *pair) for pair in dict.fromkeys(pairs)]


def _view(fit: CohortFit, subject: Subject, variable: str) -> View:
    step, compared = QUARTILE_GAP, "its upper against its lower quartile"
    if subject.features:
        step, compared = comparison(fit.values(subject.features[0]))
        compared = compared if compared == "one unit more" else f"a value of {compared}"
    if subject.kind == "set":
        compared += f" in {shortened(subject.features[0])}, as the others move with it"
    evidence, table = _evidence(fit, subject, variable), fit.modifiers.subgroups(subject, variable)
    return View(subject, variable, evidence, step, compared, table, Measure.of(fit.cohort.outcome))


def _evidence(fit: CohortFit, subject: Subject, variable: str) -> str:
    sentences = []
    if fit.is_bayesian and set(subject.features) <= set(fit.estimator.features_):
        chance = probability(*fit.modifiers.chances(subject)[1][variable])
        sentences.append(f"The probability that it changes with {variable} is {chance}.")
    if subject.kind == "feature":
        tests = fit.interactions
        pair = tests[(tests["feature"] == subject.features[0]) & (tests["variable"] == variable)]
        sentences += [f"Tested on its own, its q-value is {p_value(q)}." for q in pair["q_value"]]
    if subject not in fit.modifiers.found:
        sentences.append("The fit does not select it as varying.")
    return " ".join(sentences)


def varying_answer(fit: CohortFit, checks: str) -> Answer:
    """`checks` says what the checks of a penalized fit found."""
    model, own = fit.estimator, fit.modifiers
    short, parts = whether_anything_varies(model), []
    if fit.is_bayesian:
        chance = Chance(model.any_varying_proba_, fit.error("any_varying_proba"))
        details = f"The probability that some effect does is {probability(*chance)}."
        if short == NONE_FOUND and chance.proba >= 0.1:
            details += " That does not rule one out."
        details += close_call(chance, PROBABLE, SURE) + _example(fit)
        parts = [_variable(fit), *_signature(fit), _sets(fit), _single(fit)]
    elif own.varying:
        short += f", for {in_words(subject.features[0] for subject in own.varying)}"
        details = f"This method often says so by chance.{_example(fit)} {checks}"
    elif fit.method.has_index or getattr(model, "interactions", False):
        details = ""
    else:
        short, details = "This method does not say", ""
    question = "Does any effect change with the clinical profile?"
    return Answer(question, short, details, (*parts, _tests(fit)))


def _variable(fit: CohortFit) -> Answer:
    chances = fit.modifiers.by_variable
    named = {
        words: in_words(name for name, own in chances.items() if finding(own.proba) == words)
        for words in ("Yes", "Probably")
    }
    short = ", and probably with ".join(filter(None, named.values()))
    if short:
        short = f"{'With' if named['Yes'] else 'Probably with'} {short}"
    else:
        is_found = whether_anything_varies(fit.estimator) != NONE_FOUND
        short = "The data cannot tell" if is_found else NONE_FOUND
    each = [f"{shortened(name)} {probability(*own)}" for name, own in chances.items()]
    near = max(close_call(own, PROBABLE, SURE) for own in chances.values())
    return Answer("With which variable?", short, f"Probabilities: {', '.join(each[:4])}.{near}")


def _signature(fit: CohortFit) -> list[Answer]:
    answers = []
    for subject in fit.modifiers.signature:
        whole, each = fit.modifiers.chances(subject)
        (variable, chance), short = next(iter(each.items())), finding(whole.proba)
        details = (
            f"The probability is {probability(*whole)}, and "
            f"{probability(*chance)} with {shortened(variable)}.{close_call(whole, PROBABLE, SURE)}"
        )
        short = "That was not found" if short == NONE_FOUND else short
        question = "Does the signature as a whole (all small effects together)?"
        answers.append(Answer(question, short, details))
    return answers


def _sets(fit: CohortFit) -> Answer:
    own = fit.modifiers
    near = max((close_call(own.chances(s)[0], SET_LEVEL) for s in own.sets), default="")
    return _listed(fit, "Which sets of correlated features?", own.sets, near)


def _single(fit: CohortFit) -> Answer:
    own, near = fit.modifiers, near_the_cut(fit.estimator, fit.error, "varying_proba")
    words = f" Borderline: {in_words(near, 3)}." if near else ""
    return _listed(fit, "Which single features?", [*own.varying, *own.candidates], words)


def _listed(fit: CohortFit, question: str, subjects: list[Subject], doubt: str) -> Answer:
    """Those that were found, or else the leading candidates."""
    own = fit.modifiers
    found = [subject for subject in subjects if subject in own.found]
    words = [
        f"{name_of(subject)} with {in_words(own.variables_of(subject))} "
        f"({probability(*_least_chance(fit, subject))})"
        for subject in (found or subjects)[:_MOST_NAMED]
    ]
    if not found:
        nearest = f"Nearest: {'; '.join(words)}." if words else ""
        return Answer(question, NONE_FOUND, (nearest + doubt).strip())
    further = f"; and {len(found) - len(words)} more" if len(found) > len(words) else ""
    return Answer(question, "; ".join(words) + further, doubt.strip())


def _least_chance(fit: CohortFit, subject: Subject) -> Chance:
    """Of changing with each of the variables that are named beside it."""
    each = fit.modifiers.chances(subject)[1]
    return min(each[variable] for variable in fit.modifiers.variables_of(subject))


def _tests(fit: CohortFit) -> Answer:
    passing, total = fit.modifiers.passing, counted(len(fit.interactions), "pair")
    pairs = (passing if len(passing) else fit.interactions)[:_MOST_NAMED]
    words = "; ".join(
        f"{shortened(row.feature)} with {shortened(row.variable)} (q {p_value(row.q_value)})"
        for row in pairs[: _MOST_NAMED if len(passing) else 1].itertuples()
    )
    return Answer(
        f"Which pass a one-at-a-time test, at a false discovery rate of {100 * TEST_FDR:g} %?",
        f"{len(passing):,} of {total}" if len(passing) else f"None of the {total}",
        f"{'Strongest' if len(passing) else 'Nearest'}: {words}.",
    )


def _example(fit: CohortFit) -> str:
    """The finest finding that changes most, in numbers."""
    own, measure = fit.modifiers, Measure.of(fit.cohort.outcome).in_a_sentence
    if not own.found:
        return ""
    subject = (own.varying or own.found[::-1])[0]
    for profile in profiles(fit):
        for name, (low, middle, high) in profile.effects:
            if subject == Subject("feature", (name,)):
                return (
                    f" For a high against a low value of {name}, the {measure} is {low} in "
                    f"patients with a low {profile.name}, {middle} with a middle one, and {high} "
                    f"with a high one.{index_in_words(fit, profile.index)}"
                )
    each = (_view(fit, subject, variable) for variable in own.variables_of(subject))
    view = max(each, key=lambda view: view.table["effect"].max() - view.table["effect"].min())
    effects = view.table["effect"].reset_index(drop=True)
    rows = effects.index if len(effects) <= 3 else sorted([effects.idxmin(), effects.idxmax()])
    parts = [
        f"{shown} where {shortened(view.variable) if at == 0 else 'it'} is {group}"
        for at, (group, shown) in enumerate(view.shown["This fit"].iloc[rows].items())
    ]
    is_doubtful = fit.is_bayesian and own.chances(subject)[1][view.variable].proba < PROBABLE
    return (
        f" For a high against a low value of {name_of(subject)}, the {measure} is "
        f"{', '.join(parts[:-1])}, and {parts[-1]}."
        f"{' Another variable may be the cause.' if is_doubtful else ''}"
    )


def candidate_rows(fit: CohortFit) -> list[tuple[bool, list[str]]]:
    """At every level, whether it is a finding; its name, and its probabilities in words."""
    own, model = fit.modifiers, fit.estimator
    anything = Chance(model.any_varying_proba_, fit.error("any_varying_proba"))
    subjects = [*own.signature, *own.sets[:MOST_CANDIDATES], *own.varying[:MOST_VIEWS]]
    rows = [(whether_anything_varies(model) != NONE_FOUND, "anything", anything, own.by_variable)]
    rows += [(s in own.found, name_of(s), *own.chances(s)) for s in (*subjects, *own.candidates)]
    return [
        (is_found, [name, probability(*whole), *(probability(*each[v]) for v in own.columns)])
        for is_found, name, whole, each in rows
    ]
