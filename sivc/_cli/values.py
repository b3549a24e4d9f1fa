"""Parsers of flags' values."""

import csv
import math
from argparse import ArgumentTypeError
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from sivc._catalog.families import FamilySpec, find_family
from sivc._catalog.methods import METHODS, R_METHODS, MethodSpec, find_method
from sivc._messages import InputError
from sivc._tables.cells import clean


def names(text: str) -> list[str]:
    """Names between commas; one that holds a comma goes in double quotes."""
    found = [clean(name) for name in next(csv.reader([clean(text)], skipinitialspace=True), [])]
    if not any(found):
        raise ArgumentTypeError("give at least one name")
    return [name for name in found if name]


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
            raise ArgumentTypeError(f"{text!r} is not {noun} {bounds}")
        return value

    return parse


def among(options: Sequence[str]) -> Callable[[str], str]:
    """One of some words."""

    def parse(text: str) -> str:
        if text not in options:
            raise ArgumentTypeError(f"{text!r} is not one of {', '.join(options)}")
        return text

    return parse


def family_among(options: Sequence[str]) -> Callable[[str], FamilySpec]:
    """One of some families, by any of its names."""

    def parse(text: str) -> FamilySpec:
        family = find_family(text)
        if family is None or family.name not in options:
            raise ArgumentTypeError(f"{text!r} is not one of {', '.join(options)}")
        return family

    return parse


def named_method(text: str) -> MethodSpec:
    """A built-in method, by any of its names."""
    if method := find_method(text):
        return method
    known = [*(method.name for method in METHODS), *R_METHODS]
    raise ArgumentTypeError(f"{text!r} is not one of {', '.join(known)}")


def own_method(text: str) -> MethodSpec:
    """A method whose fit can be reported and stored."""
    if not (method := method_or_file(text)).is_own:
        raise ArgumentTypeError(f"{text!r} can be compared, in sivc compare, but not stored")
    return method


def method_or_file(text: str) -> MethodSpec:
    """A built-in method, or the one that a YAML file declares."""
    text = str(R_METHODS.get(text.replace("-", "_"), text))
    if not text.endswith((".yaml", ".yml")):
        return named_method(text)
    # OmegaConf is slow to import, and only a file needs it.
    from sivc._catalog.plugins import read_method

    if not (path := Path(text).expanduser()).is_file():
        raise ArgumentTypeError(f"there is no method file {text}")
    try:
        return read_method(path)
    except InputError as error:
        raise ArgumentTypeError(str(error).rstrip(".")) from None


def several(item: Callable[[str], Any]) -> Callable[[str], list[Any]]:
    """Values between commas."""
    return lambda text: [item(part) for part in names(text)]


def knot_count(text: str) -> int:
    """An odd number of knots."""
    if (count := number(int, 3, 101)(text)) % 2 == 0:
        raise ArgumentTypeError("the number of knots must be odd, so that one lies at 0")
    return int(count)


def fraction(text: str) -> float:
    """A number strictly between 0 and 1."""
    if (value := number(float, 0, 1)(text)) in (0, 1):
        raise ArgumentTypeError(f"{text!r} is not between 0 and 1")
    return float(value)


def penalties(text: str) -> list[str]:
    """One penalty, or a pair."""
    if len(chosen := several(among(["lasso", "scad", "mcp"]))(text)) > 2:
        raise ArgumentTypeError("give one penalty, or a pair")
    return chosen


def level_or_auto(text: str) -> float | str:
    """A penalty level, or "auto"."""
    return text if text == "auto" else number(float, 0)(text)


def sample_type(text: str) -> str:
    """The two digits of a TCGA sample type."""
    return f"{number(int, 1, 99)(text):02}"
