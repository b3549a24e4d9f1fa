"""Rules for the values of flags that only the command has."""

from pathlib import Path

from sivc._analysis.values import among, number, several
from sivc._catalog.methods import METHODS, R_METHODS, MethodSpec, find_method
from sivc._messages import InputError


def named_method(text: str) -> MethodSpec:
    """A built-in method, by any of its names."""
    if method := find_method(text):
        return method
    known = [*(method.name for method in METHODS), *R_METHODS]
    raise InputError(f"{text!r} is not one of {', '.join(known)}")


def own_method(text: str) -> MethodSpec:
    """A method whose fit can be reported and stored."""
    if not (method := method_or_file(text)).is_own:
        raise InputError(f"{text!r} can be compared, in sivc compare, but not stored")
    return method


def method_or_file(text: str) -> MethodSpec:
    """A built-in method, or the one that a YAML file declares."""
    text = str(R_METHODS.get(text.replace("-", "_"), text))
    if not text.endswith((".yaml", ".yml")):
        return named_method(text)
    # OmegaConf is slow to import, and only a file needs it.
    from sivc._catalog.plugins import read_method

    if not (path := Path(text).expanduser()).is_file():
        raise InputError(f"there is no method file {text}")
    return read_method(path)


def knot_count(text: str) -> int:
    """An odd number of knots."""
    if (count := number(int, 3, 101)(text)) % 2 == 0:
        raise InputError("the number of knots must be odd, so that one lies at 0")
    return int(count)


def fraction(text: str) -> float:
    """A number strictly between 0 and 1."""
    if (value := number(float, 0, 1)(text)) in (0, 1):
        raise InputError(f"{text!r} is not between 0 and 1")
    return float(value)


def penalties(text: str) -> list[str]:
    """One penalty, or a pair."""
    if len(chosen := several(among(["lasso", "scad", "mcp"]))(text)) > 2:
        raise InputError("give one penalty, or a pair")
    return chosen


def level_or_auto(text: str) -> float | str:
    """A penalty level, or "auto"."""
    return text if text == "auto" else number(float, 0)(text)
