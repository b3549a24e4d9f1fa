"""What `sivc fit` prints."""

import textwrap

from sivc._analysis.fit import CohortFit
from sivc._analysis.validation import CrossValidation
from sivc._messages import counted
from sivc._report.answers import answers, what_brackets_mean, what_was_clipped
from sivc._report.varying import views
from sivc._report.wording import PLUS_MINUS, Answer, probability, scale_of

_MOST_ROWS, _MOST_VIEWS = 20, 4
_COLUMNS = [
    *("feature", "shape", "average_effect", "lower", "upper"),
    *("lowest_value", "highest_value"),
]


def print_fit(fit: CohortFit, validation: CrossValidation | None) -> None:
    """The answers that open the report, the effects within groups, and the selected features."""
    for answer in answers(fit, validation):
        print(f"\n{answer.question}")
        _say(_reply(answer), "  ")
        for part in answer.parts:
            _say(f"{part.question} {_reply(part)}", "  - ")
    print()
    _say(what_brackets_mean(fit))
    for view in views(fit)[:_MOST_VIEWS] if fit.method.uses_features else []:
        print()
        doubt = "" if view.subject in fit.modifiers.found else " (only the test finds it)"
        _say(f"{view.title}{doubt}: {view.measure.in_a_sentence} for {view.compared}.")
        print(_plain(view.shown.rename_axis(columns=view.variable).to_string()))
    selected, total = fit.selected, counted(len(fit.estimator.features_), "feature")
    if not fit.method.uses_features:
        print("\n" + fit.linear().to_string(index=False, float_format="{:.3g}".format))
    elif len(selected):
        print(f"\nSelected {len(selected)} of {total}.")
        print(selected[:_MOST_ROWS][_COLUMNS].to_string(index=False, float_format="{:.3g}".format))
        if len(selected) > _MOST_ROWS:
            print("... and the rest in effects.csv")
        _say(
            f"These effects are on {scale_of(fit.cohort.outcome)}, per unit of the feature, and "
            "hold between its lowest and its highest value."
        )
    if clipped := what_was_clipped(fit):
        _say(clipped)
    is_used = not fit.is_bayesian or fit.modifiers.uses_index
    for _, index in fit.index().query("identified").groupby("index") if is_used else []:
        terms = zip(index["loading"], index["variable"], strict=True)
        print("Index (standardized):", *(f"{beta:+.2f} {name}" for beta, name in terms if beta))
        if fit.is_bayesian:
            chances = (
                f"{name} {probability(proba, fit.error('index_proba', name))}"
                for name, proba in zip(index["variable"], index["index_proba"], strict=True)
            )
            _say(f"Probability of being in it: {', '.join(chances)}")
    print(flush=True)


def _reply(answer: Answer) -> str:
    return f"{answer.verdict}. {answer.details}"


def _say(text: str, indent: str = "") -> None:
    lines = textwrap.wrap(_plain(text), 96 - len(indent), break_on_hyphens=False)
    print(indent + f"\n{' ' * len(indent)}".join(lines))


def _plain(text: str) -> str:
    """Unlike a page, a terminal may be able to show nothing but ASCII."""
    return text.replace("−", "-").replace("²", "2").replace(PLUS_MINUS, "+/-")
