"""What the reports share: the templates, and numbers as text."""

import math
from importlib.metadata import version
from typing import Any

import jinja2
import pandas as pd

from sivc._analysis.cohort import Cohort
from sivc._messages import counted
from sivc._preparation.categories import natural_order
from sivc._tables.ledger import Ledger


def number(value: float, digits: int = 3) -> str:
    """A number to a few significant digits, with a true minus sign; a gap is a dash."""
    if math.isnan(value):
        return "–"
    plain = 10 ** (digits - 1) <= abs(value) < 1e9
    return (f"{value:,.0f}" if plain else f"{value + 0.0:.{digits}g}").replace("-", "−")


def fixed(value: float, places: int) -> str:
    """A number to some decimal places, for a column whose digits should line up."""
    return "–" if math.isnan(value) else f"{value:z,.{places}f}".replace("-", "−")


def render(template: str, cohort: Cohort, ledger: Ledger, command: str, **context: Any) -> str:
    """Fill a template. Every value is escaped, so users' text stays text."""
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("sivc._report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"number": number, "fixed": fixed, "counted": counted}
    return environment.get_template(template).render(
        outcome=cohort.outcome,
        counts=cohort.outcome.describe(cohort.y),
        characteristics=[(name, _describe(cohort.X[name])) for name in cohort.roles.clinical],
        roles=cohort.roles,
        ledger=ledger,
        command=command,
        version=version("sivc"),
        **context,
    )


def _describe(column: pd.Series) -> str:
    if column.dtype != float or column.nunique() <= 5:
        labels = column if column.dtype != float else column.map("{:g}".format)
        counts = labels.value_counts()
        return "; ".join(
            f"{label}: {counts[label]:,} ({counts[label] / len(column):.0%})"
            for label in sorted(counts.index, key=natural_order)
        )
    low, lower, median, upper, high = map(number, column.quantile([0, 0.25, 0.5, 0.75, 1]))
    return f"median {median}, quartiles {lower} to {upper}, range {low} to {high}"
