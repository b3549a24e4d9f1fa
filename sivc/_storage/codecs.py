"""Pairs of functions between values and JSON. Loading checks every type and length."""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd


class SchemaError(ValueError):
    """The JSON does not follow the schema."""


_REQUIRED = object()


class Codec(NamedTuple):
    """`load` takes the JSON and its place in the file, which errors name."""

    dump: Callable[[Any], Any]
    load: Callable[[Any, str], Any]
    if_absent: Any = _REQUIRED


def expect(value: Any, kind: type, place: str) -> Any:
    if type(value) is not kind:
        raise SchemaError(f"{place} should be of type {kind.__name__}")
    return value


def field(document: Any, key: str, codec: Codec, place: str) -> Any:
    """Load one member of a JSON object."""
    if key not in expect(document, dict, place):
        if codec.if_absent is not _REQUIRED:
            return codec.if_absent
        raise SchemaError(f"{place} lacks {key!r}")
    return codec.load(document[key], f"{place}.{key}")


def _scalar(kind: type) -> Codec:
    return Codec(kind, lambda value, place: expect(value, kind, place))


def _dump_number(value: Any) -> float | str:
    # JSON has no NaN or infinity. Python writes the shortest digits that give a float back exactly.
    return float(value) if math.isfinite(value) else str(float(value))


def _load_number(value: Any, place: str) -> float:
    if type(value) not in (int, float) and value not in ("nan", "inf", "-inf"):
        raise SchemaError(f"{place} should be a number")
    return float(value)


def _load_finite(value: Any, place: str) -> float:
    if not math.isfinite(number := _load_number(value, place)):
        raise SchemaError(f"{place} should be finite")
    return number


TEXT, INTEGER, FLAG = _scalar(str), _scalar(int), _scalar(bool)
NUMBER = Codec(_dump_number, _load_number)
FINITE = Codec(_dump_number, _load_finite)


def optional(item: Codec) -> Codec:
    return Codec(
        lambda value: None if value is None else item.dump(value),
        lambda value, place: None if value is None else item.load(value, place),
    )


def added(item: Codec, before: Any) -> Codec:
    """A member that a later version added. In an earlier file it has the value `before`."""
    return item._replace(if_absent=before)


def choice(*options: str) -> Codec:
    def load(value: Any, place: str) -> str:
        if expect(value, str, place) not in options:
            raise SchemaError(f"{place} should be one of {', '.join(options)}")
        return str(value)

    return Codec(str, load)


def sequence(item: Codec, build: Callable[[list[Any]], Any] = list) -> Codec:
    return Codec(
        lambda values: [item.dump(value) for value in values],
        lambda values, place: build([item.load(v, place) for v in expect(values, list, place)]),
    )


def vector(item: Codec, dtype: Any) -> Codec:
    return sequence(item, lambda values: np.array(values, dtype=dtype))


def mapping(item: Codec) -> Codec:
    return Codec(
        lambda values: {key: item.dump(value) for key, value in values.items()},
        lambda values, place: {
            k: field(values, k, item, place) for k in expect(values, dict, place)
        },
    )


def fields(build: Callable[..., Any], split: Callable[[Any], Any], **members: Codec) -> Codec:
    """A JSON object, whose members `split` takes from a value and `build` takes in their order."""
    return Codec(
        lambda value: {
            key: codec.dump(part)
            for (key, codec), part in zip(members.items(), split(value), strict=True)
        },
        lambda document, place: build(*(field(document, *pair, place) for pair in members.items())),
    )


def record(cls: type, **members: Codec) -> Codec:
    """A dataclass, whose attributes have the names of the members."""
    return fields(
        lambda *parts: cls(**dict(zip(members, parts, strict=True))),
        lambda value: [getattr(value, name) for name in members],
        **members,
    )


def parts(**members: Codec) -> Codec:
    """A tuple, whose items the members name."""
    return fields(lambda *values: values, tuple, **members)


NAMES = sequence(TEXT)
VECTOR = vector(FINITE, float)
INTEGERS = vector(INTEGER, np.int64)
MATRIX = fields(
    lambda rows, columns, values: values.reshape(rows, columns),
    lambda matrix: (*matrix.shape, np.ravel(matrix)),
    rows=INTEGER,
    columns=INTEGER,
    values=VECTOR,
)
SERIES = fields(
    lambda names, values: pd.Series(values, index=names),
    lambda series: (series.index, series.to_numpy()),
    names=NAMES,
    values=vector(NUMBER, float),
)
LABELLED_MATRIX = fields(
    lambda rows, columns, values: pd.DataFrame(values.reshape(len(rows), -1), rows, columns),
    lambda frame: (frame.index, frame.columns, frame.to_numpy().ravel()),
    rows=NAMES,
    columns=NAMES,
    values=VECTOR,
)


def table(**columns: Codec) -> Codec:
    """A DataFrame, by column."""
    return fields(
        lambda *values: pd.DataFrame(dict(zip(columns, values, strict=True))),
        lambda frame: [frame[name] for name in columns],
        **{name: sequence(codec) for name, codec in columns.items()},
    )


def _dump_plain(value: Any) -> Any:
    value = value.item() if isinstance(value, np.generic) else value
    if isinstance(value, np.random.RandomState | np.random.Generator):
        return None  # A generator's state after the fit would not repeat the fit.
    if hasattr(value, "get_n_splits"):
        return repr(value)  # A splitter is only recorded; no prediction depends on it.
    if isinstance(value, float) and not math.isfinite(value):
        return {"number": str(value)}
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, pd.Series) and value.index.inferred_type == "string":
        return {"series": {name: _dump_plain(item) for name, item in value.items()}}
    if isinstance(value, list | tuple | range | np.ndarray | pd.Index | pd.Series):
        return [_dump_plain(item) for item in value]
    raise ValueError(f"{value!r} cannot be saved; use numbers, text and lists of them.")


def _load_plain(value: Any, place: str) -> Any:
    if isinstance(value, dict) and "series" in value:
        return pd.Series(field(value, "series", mapping(PLAIN), place))
    if isinstance(value, dict):
        return field(value, "number", NUMBER, place)
    return [_load_plain(item, place) for item in value] if isinstance(value, list) else value


# A parameter, or a user's label: None, a number, text, or lists of those.
PLAIN: Codec = Codec(_dump_plain, _load_plain)

Layout = Mapping[str, tuple[str, Codec]]


def objects(types: Mapping[str, tuple[type, Layout]]) -> Codec:
    """Fitted scikit-learn objects: a type's name, its parameters, and the state in its layout.

    A layout maps each key of the file to the attribute that holds it today. The state is null for
    an attribute that the fit did not set.
    """

    def dump(model: Any) -> dict[str, Any]:
        name = next((name for name, (cls, _) in types.items() if type(model) is cls), None)
        if name is None:
            raise ValueError(
                f"A {type(model).__name__} cannot be saved here; only {', '.join(types)} can."
            )
        state = {
            key: optional(codec).dump(vars(model).get(attribute))
            for key, (attribute, codec) in types[name][1].items()
        }
        parameters = mapping(PLAIN).dump(model.get_params(deep=False))
        return {"type": name, "parameters": parameters, "state": state}

    def load(document: Any, place: str) -> Any:
        cls, layout = types[field(document, "type", choice(*types), place)]
        model = cls().set_params(**field(document, "parameters", mapping(PLAIN), place))
        state = field(document, "state", Codec(dict, lambda value, _: value), place)
        for key, (attribute, codec) in layout.items():
            value = field(state, key, codec, f"{place}.state")
            if value is not ABSENT:
                setattr(model, attribute, value)
        return model

    return Codec(dump, load)


ABSENT = object()


def if_set(item: Codec) -> Codec:
    """For a layout: an attribute that only some fits have."""
    return Codec(
        item.dump, lambda value, place: ABSENT if value is None else item.load(value, place)
    )
