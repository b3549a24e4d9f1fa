"""What every HTML page shares: one Jinja environment, a base page and a stylesheet."""

import math
from base64 import b64encode
from pathlib import Path
from typing import Any

import jinja2

from sivc._messages import counted


def render_page(template: Path, **context: Any) -> str:
    """Fill a template that extends `page.html`. Values are escaped, so users' text stays text."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader([template.parent, Path(__file__).parent]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"number": number, "fixed": fixed, "counted": counted, "png": _png}
    return environment.get_template(template.name).render(**context)


def _png(image: bytes) -> str:
    return f"data:image/png;base64,{b64encode(image).decode()}"


def number(value: float, digits: int = 3) -> str:
    """A number to a few significant digits, with a true minus sign; a gap is a dash."""
    if math.isnan(value):
        return "–"
    plain = 10 ** (digits - 1) <= abs(value) < 1e9
    return (f"{value:,.0f}" if plain else f"{value + 0.0:.{digits}g}").replace("-", "−")


def fixed(value: float, places: int) -> str:
    """A number to some decimal places, for a column whose digits should line up."""
    return "–" if math.isnan(value) else f"{value:z,.{places}f}".replace("-", "−")
