"""The two ways in which sivc compiles a function."""

import sys
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import event

from sivc._jit.cache import keep_on_disk

Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {
    # Reassociation lets sums vectorise. The rest of fastmath would remove NaN and infinity checks.
    "fastmath": {"reassoc", "contract", "nsz", "arcp"},
    "error_model": "numpy",
    "nogil": True,
}
_NO_WRAPPERS: dict[str, Any] = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}


def compiled(function: Function) -> Function:
    """Compile on first use, and keep the result on disk where that is possible."""
    if numba.config.DISABLE_JIT:  # type: ignore[attr-defined]
        # Compiled code overflows, and takes the logarithm of 0, without a warning.
        return np.errstate(all="ignore")(function)
    dispatcher = numba.njit(function, **_OPTIONS)
    keep_on_disk(dispatcher)
    return cast(Function, _for_any_constants(dispatcher))


def subroutine(function: Function) -> Function:
    """For a function that only compiled ones call. Called from Python, it runs as plain Python.

    It is compiled and stored as part of its callers. That spares it the code that unpacks Python's
    objects, which can take longer to compile than the function does.
    """
    if not numba.config.DISABLE_JIT:  # type: ignore[attr-defined]
        dispatcher = _for_any_constants(numba.njit(function, **_OPTIONS, **_NO_WRAPPERS))
        # Compiled callers take the function for its dispatcher, which lives as long as it does.
        vars(function).update(_numba_type_=numba.typeof(dispatcher), dispatcher=dispatcher)
    return function


def _for_any_constants(dispatcher: Any) -> Any:
    """Otherwise Numba compiles a function anew for each constant that it is called with."""
    exact = dispatcher.compile
    dispatcher.compile = lambda signature: exact(tuple(map(numba.types.unliteral, signature)))
    return dispatcher


class _Announcer(event.Listener):
    """Tells the user, once, why the first fit is slow."""

    announced = False

    def on_start(self, compilation: event.Event) -> None:
        module = compilation.data["dispatcher"].py_func.__module__ or ""
        if not self.announced and module.startswith("sivc."):
            self.announced = True
            print("sivc: compiling for this machine (once, under a minute)", file=sys.stderr)

    def on_end(self, compilation: event.Event) -> None:
        pass


event.register("numba:compile", _Announcer())
