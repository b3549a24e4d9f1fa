"""What the reports share: figures as embedded images, numbers as text, and the templates."""

import base64
import io
import math
import warnings
from collections.abc import Callable
from importlib.metadata import version
from typing import Any, NamedTuple

import jinja2
import matplotlib
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sivc._analysis.cohort import Cohort
from sivc._messages import counted
from sivc._preparation.categories import natural_order
from sivc._tables.ledger import Ledger

# Text stays text, so that the browser's fonts draw any script; a fixed salt makes runs identical.
_STYLE: Any = {
    "svg.fonttype": "none",
    "svg.hashsalt": "sivc",
    "font.size": 10,
    "axes.titlesize": 11,
}


class Picture(NamedTuple):
    """A figure as a data address, with the words that stand in for it."""

    address: str
    description: str


def picture(
    description: str, draw: Callable[[Axes], object], width: float = 4.6, height: float = 3.3
) -> Picture:
    """Draw one plot, without pyplot and whatever the user's matplotlibrc says."""
    stream = io.BytesIO()
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE)
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        figure = Figure(figsize=(width, height), layout="constrained")
        draw(figure.add_subplot())
        figure.savefig(stream, format="svg", metadata=dict.fromkeys(["Date", "Creator"]))
    encoded = base64.b64encode(stream.getvalue()).decode()
    return Picture(f"data:image/svg+xml;base64,{encoded}", description)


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
