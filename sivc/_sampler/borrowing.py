"""Arrays that compiled code need not count its references to."""

from collections.abc import Callable
from typing import Any, cast

from numba import types
from numba.core import cgutils
from numba.extending import intrinsic


def _borrowed(_typing_context: Any, value: Any) -> Any:
    """In compiled code: the same array, or nested tuples of arrays, without reference counts.

    Each call that passes a tuple on counts every array in it, atomically. In a small sample that
    took longer than the arithmetic. Borrow only what Python holds on to until the call returns.
    """

    def without_owner(context: Any, builder: Any, kind: Any, held: Any) -> Any:
        if isinstance(kind, types.Array):
            array = cgutils.create_struct_proxy(kind)(context, builder, value=held)
            array.meminfo = cgutils.get_null_value(array.meminfo.type)
            return array._getvalue()
        if isinstance(kind, types.BaseTuple):
            for at, member in enumerate(cast(Any, kind)):
                part = without_owner(context, builder, member, builder.extract_value(held, at))
                held = builder.insert_value(held, part, at)
        return held

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return without_owner(context, builder, value, arguments[0])

    return value(value), generate


borrowed = cast(Callable[[Any], Any], intrinsic(_borrowed))
