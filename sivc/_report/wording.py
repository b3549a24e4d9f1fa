"""Effects, probabilities and lists of names, as a reader would say them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sivc._analysis.outcomes import Outcome
from sivc._analysis.verdicts import Chance
from sivc._estimators.categories import natural_order
from sivc._messages import shortened
from sivc._pages import fixed, number

# The distance between the quartiles of a normal variable, in standard deviations.
QUARTILE_GAP = 1.349
PLUS_MINUS = "\N{NO-BREAK SPACE}±\N{NO-BREAK SPACE}"


class Answer(NamedTuple):
    question: str
    verdict: str
    details: str
    parts: tuple[Any, ...] = ()  # the answers to finer questions


@dataclass(frozen=True)
class Measure:
    """How an outcome's effects are shown: as ratios where its family has them, else differences."""

    name: str
    is_ratio: bool

    @classmethod
    def of(cls, outcome: Outcome) -> "Measure":
        family = outcome.family
        scale = outcome.name if family.kind == "continuous" else family.scale
        return cls(family.ratio or f"Difference in {scale}", bool(family.ratio))

    @property
    def in_a_sentence(self) -> str:
        return self.name[0].lower() + self.name[1:]

    def show(self, effect: float, lower: float, upper: float, times: float = 1.0) -> str:
        """An effect on η with its interval, for a change of `times` units."""
        if math.isnan(effect):
            return "cannot be estimated"
        values = times * np.array([effect, lower, upper])
        estimate, low, high = _ratios(values) if self.is_ratio else _differences(values)
        return estimate if math.isnan(lower) else f"{estimate} ({low} to {high})"


def _ratios(logs: np.ndarray) -> list[str]:
    def one(log: float) -> str:
        if abs(log) > math.log(1000):
            return "over 1,000" if log > 0 else "under 0.001"
        ratio = math.exp(log)
        return number(ratio, 2) if not 0.1 <= ratio < 10 else fixed(ratio, _places(logs, least=2))

    return [one(log) for log in logs]


def _differences(values: np.ndarray) -> list[str]:
    return [fixed(value, _places(values, least=0)) for value in values]


def _places(values: np.ndarray, least: int) -> int:
    """The decimal places that give the largest of some values two significant digits."""
    largest = np.abs(values[np.isfinite(values)]).max(initial=0)
    return least if largest == 0 else min(max(least, 1 - math.floor(math.log10(largest))), 8)


def scale_of(outcome: Outcome) -> str:
    """What an effect per unit is a change in."""
    return outcome.name if outcome.family.kind == "continuous" else f"the {outcome.family.scale}"


def probability(value: float, error: float = 0.0) -> str:
    """Two decimals, which never claim certainty, and any Monte Carlo error that would show."""
    if not 0.01 <= value <= 0.99:
        return "over 0.99" if value > 0.99 else "under 0.01"
    return f"{value:.2f}{PLUS_MINUS}{error:.2f}" if error >= 0.005 else f"{value:.2f}"


def close_call(chance: Chance, *thresholds: float) -> str:
    """A sentence, if a verdict lies within two Monte Carlo errors of another."""
    return " This is borderline." if chance.is_near(*thresholds) else ""


def p_value(value: float) -> str:
    # One that just fails at 0.1 or at 0.05 must not read as if it passed.
    digits = 3 if float(f"{value:.2g}") in (0.05, 0.1) else 2
    return "under 0.0001" if value < 0.0001 else number(value, digits)


def in_words(names: Iterable[str], most: int = 6, link: str = "and") -> str:
    """For example "A, B and C", or "A, B and 7 more"."""
    shown = [shortened(name) for name in names]
    if len(shown) > most:
        shown[most:] = [f"{len(shown) - most:,} more"]
    return f" {link} ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def describe(column: pd.Series, whole: pd.Series | None = None) -> str:
    """A clinical variable's values. For a group out of a `whole`, the words are fewer."""
    reference = column if whole is None else whole
    if reference.dtype != float or reference.nunique() <= 5:
        labels = column if column.dtype != float else column.map("{:g}".format)
        counts = labels.value_counts()
        shares = {own: counts[own] / len(column) for own in sorted(counts.index, key=natural_order)}
        if whole is None:
            return "; ".join(f"{own}: {counts[own]:,} ({shares[own]:.0%})" for own in shares)
        return ", ".join(f"{own} ({shares[own]:.0%})" for own in shares)
    low, lower, median, upper, high = map(number, column.quantile([0, 0.25, 0.5, 0.75, 1]))
    if whole is None:
        return f"median {median}, quartiles {lower} to {upper}, range {low} to {high}"
    return f"median {median}, quartiles {lower} to {upper}"
