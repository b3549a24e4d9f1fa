"""Named tuples of arrays and numbers, which compiled code sees through one pointer.

Numba passes a tuple by value, and counts the references to every array in it. With sixty arrays,
that took more time to compile, and to run, than the arithmetic did. A packed tuple is instead a
table of addresses, lengths and numbers, from which a function reads only the fields that it uses.
"""

import hashlib
from functools import cache
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba import types
from numba.core.typing.templates import AttributeTemplate
from numba.extending import (
    NativeValue,
    infer_getattr,
    lower_getattr_generic,
    models,
    register_model,
    typeof_impl,
    unbox,
)

Value = TypeVar("Value", bound=tuple[Any, ...])


def pack(value: Value) -> Value:
    """What compiled code takes in place of `value`. The two share their arrays."""
    return value if numba.config.DISABLE_JIT else cast(Value, _Packed(value))  # type: ignore[attr-defined]


class _Packed:
    def __init__(self, value: tuple[Any, ...]) -> None:
        words: list[int] = []
        self.kind = _list_words(value, words)
        self.value, self.table = value, np.array(words, dtype=np.int64)
        self.address = self.table.ctypes.data

    def __reduce__(self) -> tuple[Any, ...]:
        return _Packed, (self.value,)


class _PackedType(types.Type):
    def __init__(self, name: str, fields: tuple[tuple[str, Any, int], ...]) -> None:
        self.fields = {field: (kind, place) for field, kind, place in fields}
        super().__init__(name + hashlib.sha256(repr(fields).encode()).hexdigest()[:12])


_packed_type = cache(_PackedType)


@cache
def _array_type(dtype: Any, dimensions: int) -> Any:
    return types.Array(numba.from_dtype(dtype), dimensions, "C")


def _list_words(value: Any, words: list[int]) -> _PackedType:
    """Append a named tuple's entries to the table, and return the type that can read them."""
    fields, start = [], len(words)
    for name, field in zip(value._fields, value, strict=True):
        place = len(words) - start
        if isinstance(field, np.ndarray):
            if not field.flags.c_contiguous:
                raise TypeError(f"{name} must be contiguous to be packed.")
            kind = _array_type(field.dtype, field.ndim)
            words += [field.ctypes.data, *field.shape]
        elif isinstance(field, tuple):
            kind = _list_words(field, words)
        elif isinstance(field, float):
            kind = types.float64
            words.append(int(np.float64(field).view(np.int64)))
        else:
            kind = types.boolean if isinstance(field, bool | np.bool_) else types.int64
            words.append(field.__index__())
        fields.append((name, kind, place))
    return _packed_type(type(value).__name__, tuple(fields))


register_model(_PackedType)(models.OpaqueModel)


@typeof_impl.register(_Packed)
def _type_of(packed: _Packed, _context: Any) -> _PackedType:
    return packed.kind


@unbox(_PackedType)
def _unbox(_kind: _PackedType, packed: Any, unboxer: Any) -> Any:
    address = unboxer.pyapi.object_getattr_string(packed, "address")
    pointer = unboxer.pyapi.long_as_voidptr(address)
    unboxer.pyapi.decref(address)
    return NativeValue(pointer)


@infer_getattr
class _Fields(AttributeTemplate):
    key = _PackedType

    def generic_resolve(self, packed: _PackedType, name: str) -> Any:  # type: ignore[override]
        return packed.fields[name][0] if name in packed.fields else None


@lower_getattr_generic(_PackedType)
def _read_field(context: Any, builder: Any, packed: _PackedType, pointer: Any, name: str) -> Any:
    kind, place = packed.fields[name]

    def address(number: int) -> Any:
        return builder.gep(pointer, [context.get_constant(types.int64, 8 * (place + number))])

    def word(number: int, own: Any) -> Any:
        value = builder.load(
            builder.bitcast(address(number), context.get_data_type(own).as_pointer())
        )
        # The table never changes, so a loop need not read it again after it has written elsewhere.
        value.set_metadata("invariant.load", builder.module.add_metadata([]))
        return value

    if isinstance(kind, _PackedType):
        return address(0)
    if not isinstance(kind, types.Array):
        stored = types.float64 if kind == types.float64 else types.int64
        return context.cast(builder, word(0, stored), stored, kind)
    shape = [word(1 + axis, types.int64) for axis in range(kind.ndim)]
    strides = [context.get_constant(types.int64, kind.dtype.bitwidth // 8)]
    for length in shape[:0:-1]:
        strides.insert(0, builder.mul(strides[0], length))
    array = context.make_array(kind)(context, builder)
    data = word(0, types.CPointer(kind.dtype))
    context.populate_array(
        array, data=data, shape=shape, strides=strides, itemsize=strides[-1], meminfo=None
    )
    return array._getvalue()
