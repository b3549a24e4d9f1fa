"""The command line's `key=value` words, in Hydra's grammar.

The parser is called as Hydra's example of a sweeper plug-in calls it.
"""

from collections.abc import Sequence
from typing import Any

from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException

from .._errors import StudyError

# Hydra's grammar would refuse a path with an accent or a bracket.
_PATHS = ("scenario", "study", "parallel", "data.matrix")


def parse_overrides(words: Sequence[str]) -> dict[str, list[Any]]:
    """Each key's values: one, or several for a sweep. Of two words for a key the later holds."""
    parser = OverridesParser.create()
    parsed: dict[str, list[Any]] = {}
    for word in words:
        key, equals, text = word.lstrip("+").partition("=")
        if key.startswith("~"):
            raise StudyError(
                f"A setting cannot be deleted: give {key[1:]} the value that you want."
            )
        if not (key and equals and text):
            raise StudyError(f"Write settings as key=value with no spaces, not '{word}'.")
        if key == "out":
            parsed[key] = [text.strip("'\"")]
            continue
        try:
            (override,) = parser.parse_overrides([f"key={text}"])
            texts = override.sweep_string_iterator() if override.is_sweep_override() else [text]
            parsed[key] = [
                one.value() for one in parser.parse_overrides([f"key={t}" for t in texts])
            ]
            _refuse_inner_sweep(key, parsed[key])
        except HydraException:
            if key not in _PATHS:
                raise StudyError(
                    f"Cannot read '{word}'. Write a list as [a,b] and a mapping as {{key:value}}, "
                    "and put text with other signs in quotes."
                ) from None
            parsed[key] = list(text.split(","))
    return parsed


def _refuse_inner_sweep(key: str, value: Any) -> None:
    if not isinstance(value, dict | list | str | int | float | None):
        raise StudyError(
            f"A sweep such as choice(3,5) cannot stand inside the value of {key}. Write a variant "
            "for each value, or sweep the parameter itself, as in -m fit.NAME=3,5."
        )
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            _refuse_inner_sweep(key, item)
