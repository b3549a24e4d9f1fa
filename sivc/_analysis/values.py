"""Rules that turn a setting's text into its value, or say what is wrong with it."""

import csv
import math
from collections.abc import Callable, Sequence
from typing import Any

from sivc._catalog.families import FamilySpec, find_family
from sivc._messages import InputError
from sivc._tables.cells import clean


def names(text: str) -> list[str]:
    """Names between commas; one that holds a comma goes in double quotes."""
    found = [clean(name) for name in next(csv.reader([clean(text)], skipinitialspace=True), [])]
    if not any(found):
        raise InputError("give at least one name")
    return [name for name in found if name]


def patterns(text: str) -> list[str]:
    """Patterns between commas, or one that holds a comma."""
    if "{id}" not in text:
        raise InputError(f"{text!r} lacks {{id}}, which stands for the sample's id")
    return names(text) if all("{id}" in own for own in names(text)) else [clean(text)]


def number(kind: type, least: float, most: float = math.inf) -> Callable[[str], Any]:
    """A finite number within bounds."""

    def parse(text: str) -> Any:
        try:
            value = kind(text)
        except ValueError:
            value = math.nan
        if not least <= value <= most or value == math.inf:
            noun = "a whole number" if kind is int else "a number"
            bounds = f"of at least {least}" if most == math.inf else f"from {least} to {most}"
            raise InputError(f"{text!r} is not {noun} {bounds}")
        return value

    return parse


def among(options: Sequence[str]) -> Callable[[str], str]:
    """One of some words."""

    def parse(text: str) -> str:
        if text not in options:
            raise InputError(f"{text!r} is not one of {', '.join(options)}")
        return text

    return parse


def family_among(options: Sequence[str]) -> Callable[[str], FamilySpec]:
    """One of some families, by any of its names."""

    def parse(text: str) -> FamilySpec:
        family = find_family(text)
        if family is None or family.name not in options:
            raise InputError(f"{text!r} is not one of {', '.join(options)}")
        return family

    return parse


def several(item: Callable[[str], Any]) -> Callable[[str], list[Any]]:
    """Values between commas."""
    return lambda text: [item(part) for part in names(text)]


def sample_type(text: str) -> str:
    """The two digits of a TCGA sample type."""
    return f"{number(int, 1, 99)(text):02}"
