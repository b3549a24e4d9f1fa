"""Figures as images that a page holds within itself."""

import base64
import io
import warnings
from collections.abc import Callable
from typing import Any, NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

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
