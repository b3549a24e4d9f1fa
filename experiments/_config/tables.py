"""A request for a manuscript's table, from a study file, the command line or Python."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, fields
from typing import Any

from .._errors import StudyError, unknown

DIMENSIONS = ("setting", "method", "metric")
# The centimetres of text across LaTeX's standard article.
ARTICLE_WIDTH = 12.1


@dataclass(frozen=True)
class TableRequest:
    """The arguments of `manuscript_table`, checked. An empty list of names means all."""

    metrics: tuple[str, ...] = ()
    methods: tuple[str, ...] = ()
    rows: tuple[str, ...] = ("setting", "method")
    better: Mapping[str, Any] = field(default_factory=dict)
    caption: str | None = None
    label: str | None = None
    width: float = ARTICLE_WIDTH


def table_request(given: Any) -> TableRequest:
    known = [own.name for own in fields(TableRequest)]
    if not isinstance(given or {}, Mapping):
        raise StudyError(f"Describe a table by some of the keys {', '.join(known)}.")
    chosen = {key: value for key, value in (given or {}).items() if value is not None}
    for key, value in chosen.items():
        if key not in known:
            raise unknown("key of a table,", key, known)
        if key in ("metrics", "methods", "rows"):
            chosen[key] = tuple(map(str, value if isinstance(value, list | tuple) else [value]))
        elif key == "width":
            chosen[key] = _centimetres(value)
        elif key != "better":
            chosen[key] = str(value)
    if "rows" in chosen:
        chosen["rows"] = tuple(dict.fromkeys(name.removesuffix("s") for name in chosen["rows"]))
    request = TableRequest(**chosen)
    if not set(request.rows) < set(DIMENSIONS) or not request.rows:
        raise StudyError(f"A table's rows are one or two of {', '.join(DIMENSIONS)}.")
    better = request.better
    if not isinstance(better, Mapping) or any(
        v not in ("lower", "higher", None) for v in better.values()
    ):
        raise StudyError("better must say lower or higher for a metric, as in {regret: lower}.")
    if request.label and not re.fullmatch(r"[A-Za-z0-9:._-]+", request.label):
        raise StudyError(f"The label '{request.label}' may hold only letters, digits and :._-")
    return request


def _centimetres(value: Any) -> float:
    with suppress(TypeError, ValueError):
        if 4 <= (width := float(str(value).removesuffix("cm"))) <= 100:
            return width
    raise StudyError(f"A table's width is that of the text, from 4 to 100 cm, not '{value}'.")


def check_tables(tables: Mapping[str, Any]) -> None:
    """The `tables` of a study file. Each name becomes that of a file."""
    for name, given in tables.items():
        if not re.fullmatch(r"[A-Za-z0-9_-]+", str(name)):
            raise StudyError(
                f"The name of the table '{name}' may hold only letters, digits, _ and -."
            )
        table_request(given)
