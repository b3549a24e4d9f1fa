"""What `sivc fit` prints."""

import textwrap

from sivc._analysis.fit import CohortFit
from sivc._analysis.validation import CrossValidation
from sivc._messages import counted
from sivc._report.answers import answers, what_brackets_mean
from sivc._report.bends import curved
from sivc._report.wording import probability, scale_of

_MOST_ROWS = 20
_COLUMNS = [
    *("feature", "effect_type", "average_effect", "lower", "upper"),
    *("lowest_effect", "highest_effect"),
]


def print_fit(fit: CohortFit, validation: CrossValidation | None) -> None:
    """The answers that open the report, and then the selected features."""
    for answer in answers(fit, validation):
        # Unlike a page, a terminal may be able to show nothing but ASCII.
        text = f"{answer.verdict}. {answer.details}".replace("−", "-").replace("²", "2")
        lines = textwrap.wrap(text, 94, break_on_hyphens=False)
        print(f"\n{answer.question}", *lines, sep="\n  ")
    print(f"\n{what_brackets_mean(fit)}")
    selected, total = fit.selected, counted(len(fit.estimator.features_), "feature")
    if not fit.method.uses_features:
        print("\n" + fit.linear().to_string(index=False, float_format="{:.3g}".format))
    elif len(selected):
        print(f"\nSelected {len(selected)} of {total}.")
        shown = selected[:_MOST_ROWS][_COLUMNS]
        is_curved = shown["feature"].isin(curved(fit)) & (shown["effect_type"] == "constant")
        shown = shown.assign(effect_type=shown["effect_type"].mask(is_curved, "curved"))
        print(shown.to_string(index=False, float_format="{:.3g}".format))
        print(f"These effects are on {scale_of(fit.cohort.outcome)}, per unit of the feature.")
    if len(selected) > _MOST_ROWS:
        print("... and the rest in effects.csv")
    for _, index in fit.index().query("identified").groupby("index"):
        terms = zip(index["loading"], index["variable"], strict=True)
        print("Index (standardized):", *(f"{beta:+.2f} {name}" for beta, name in terms if beta))
        if fit.is_bayesian and len(index) > 1:
            chances = zip(index["variable"], map(probability, index["index_proba"]), strict=True)
            print("Probability of being in it:", ", ".join(map(" ".join, chances)))
    print(flush=True)
