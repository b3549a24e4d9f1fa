"""Which settings a study has: a grid, a list, one factor at a time, or these crossed."""

from dataclasses import dataclass, field
from itertools import product
from typing import Any

from .._errors import StudyError

KEYS = ("sweep", "settings", "one_at_a_time")


@dataclass(frozen=True)
class Design:
    """The keys of a study file that say what varies. Each setting is a mapping of changes."""

    sweep: dict[str, list[Any]] = field(default_factory=dict)
    settings: list[dict[str, Any]] = field(default_factory=list)
    one_at_a_time: dict[str, list[Any]] = field(default_factory=dict)

    @property
    def is_grid(self) -> bool:
        return not self.settings and not self.one_at_a_time

    @property
    def factors(self) -> list[str]:
        """Every key that varies."""
        listed = (key for setting in self.settings for key in setting)
        return list(dict.fromkeys([*self.sweep, *listed, *self.one_at_a_time]))

    def overridden(self, values: dict[str, list[Any]]) -> "Design":
        """With the command line's values: one fixes a factor, and several sweep over it."""

        def others(mapping: dict[str, Any]) -> dict[str, Any]:
            return {key: value for key, value in mapping.items() if key not in values}

        sweep = {k: v for k, v in (self.sweep | values).items() if k not in values or len(v) > 1}
        return Design(sweep, list(map(others, self.settings)), others(self.one_at_a_time))

    def changes(self) -> list[dict[str, Any]]:
        """For each setting, the values that it changes. Outside a grid, some may come twice."""
        grid = [dict(zip(self.sweep, one, strict=True)) for one in product(*self.sweep.values())]
        steps = [{key: value} for key, values in self.one_at_a_time.items() for value in values]
        return [a | b | c for a, b, c in product(grid, self.settings or [{}], [{}, *steps])]


def read_design(content: dict[str, Any], place: str) -> Design:
    """Take the design out of a study file's content."""
    sweep, listed, steps = (content.pop(key, None) for key in KEYS)
    for key, value in (("sweep", sweep), ("one_at_a_time", steps)):
        if not isinstance(value or {}, dict):
            raise StudyError(f"In {place}, write the {key} as lines such as 'p: [20, 50]'.")
    if not isinstance(listed or [], list) or not all(isinstance(s, dict) for s in listed or []):
        raise StudyError(f"In {place}, write settings as lines such as '- {{n: 200, p: 50}}'.")
    design = Design(dotted(sweep or {}), [dotted(one) for one in listed or []], dotted(steps or {}))
    others = Design({}, design.settings, design.one_at_a_time).factors
    if twice := [key for key in design.sweep if key in others]:
        raise StudyError(f"In {place}, {twice[0]} is swept and also varies in another way.")
    return design


def dotted(mapping: dict[Any, Any]) -> dict[str, Any]:
    """The mapping with `data: {signal: 2}` spelled as `data.signal: 2`, and `fit` likewise."""
    flat: dict[str, Any] = {}
    for key, value in mapping.items():
        if key in ("data", "fit") and isinstance(value, dict):
            flat |= {f"{key}.{name}": own for name, own in value.items()}
        else:
            flat[str(key)] = value
    return flat
