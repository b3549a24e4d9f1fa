"""The variables with which effects vary: one for each feature, and one for the background."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import cycle
from typing import Any

import numpy as np

from sivc._messages import unknown_name

from .effects import Effect
from .stream import Array


def with_modifiers(
    effects: list[Effect],
    given: str | Sequence[str] | None,
    variables: Collection[str],
    categorical: Collection[str],
) -> list[Effect]:
    """The effects, of which those that vary take the given modifiers in turn."""
    if given is None:
        return effects
    meant: dict[str, list[Any]] = {
        "index": [None],
        "categorical": [name for name in variables if name in categorical],
        "continuous": [name for name in variables if name not in categorical],
        **{name: [name] for name in variables},
    }
    entries = [given] if isinstance(given, str) else given
    for entry in entries:
        if entry not in meant:
            raise ValueError(unknown_name("modifier", entry, meant))
        if not meant[entry]:
            raise ValueError(f"modifiers asks for a {entry} index variable, and there is none")
    turns = cycle(name for entry in entries for name in meant[entry])
    return [replace(g, modifier=next(turns)) if g.effect_type == "varying" else g for g in effects]


def background_strength(variables: Mapping[str, Array], name: str | None, rest: float) -> Any:
    """For each row, 1 where the standardized variable `name` is above 0, and `rest` elsewhere."""
    if name is not None and name not in variables:
        raise ValueError(unknown_name("background_modifier", name, variables))
    return 1.0 if name is None else np.where(variables[name] > 0, 1.0, rest)


def described(
    signals: Mapping[str, Effect], betas: tuple[Array, ...], in_index: Sequence[Sequence[str]]
) -> dict[str, Any]:
    """The fields of a `Truth` that follow from the effects. `in_index` has each index's variables.

    Where every varying effect has a modifier of its own, there is no true index.
    """
    varying = {name: g for name, g in signals.items() if g.effect_type == "varying"}
    fields: dict[str, Any] = {
        "effect_type": {name: g.effect_type for name, g in signals.items()},
        "modifiers": {name: g.modifier or in_index[g.index] for name, g in varying.items()},
    }
    if not varying or not all(g.modifier for g in varying.values()):
        fields["beta"] = betas if len(betas) > 1 else betas[0]
        fields["functions"] = {n: g for n, g in signals.items() if not (g.index or g.modifier)}
    return fields


def along_columns(fields: dict[str, Any], slopes: Array, offset: float) -> dict[str, Any]:
    """The same fields, where the index is `offset` plus `slopes` times the columns of X."""
    if "beta" not in fields:
        return fields
    length = float(np.linalg.norm(slopes))
    functions = {n: partial(_moved, g, offset, length) for n, g in fields["functions"].items()}
    return fields | {"beta": slopes / length, "functions": functions}


def _moved(effect: Effect, offset: float, length: float, t: Array) -> Array:
    return effect(offset + length * np.asarray(t))
