"""The one way that sivc compiles a function."""

import gc
import hashlib
import inspect
import sys
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from filelock import FileLock
from numba.core import event
from numba.core.errors import NumbaError
from numba.extending import is_jitted

Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {
    # Reassociation lets sums vectorise. The rest of fastmath would remove NaN and infinity checks.
    "fastmath": {"reassoc", "contract", "nsz", "arcp"},
    "error_model": "numpy",
    "nogil": True,
}
_NO_WRAPPERS: dict[str, Any] = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}
_LONGEST_WAIT = 300  # seconds
_NAMED: set[Callable[..., Any]] = set()


def compiled(function: Function) -> Function:
    """Compile with Numba on first use, and keep the result on disk where that is possible.

    Numba refreshes its cache when a function's own file changes, but not when a callee's file
    does. The cache is named after the function, so the name carries a digest of its file and of
    the names of the compiled functions in sight. Import callees by name for this to work.
    """
    _name_by_source(function)
    try:
        return cast(Function, _mending(numba.njit(function, cache=True, **_OPTIONS)))
    except RuntimeError:
        # Neither the installation nor the user's cache folder is writable.
        return cast(Function, numba.njit(function, **_OPTIONS))


def subroutine(function: Function) -> Function:
    """For a function that only compiled ones call. Called from Python, it runs as plain Python.

    It is compiled and stored as part of its callers. That spares it the code that unpacks Python's
    objects, which can take longer to compile than the function does.
    """
    _name_by_source(function)
    dispatcher: Any = numba.njit(function, **_OPTIONS, **_NO_WRAPPERS)
    numbas_own = dispatcher.compile
    dispatcher.compile = lambda signature: numbas_own(_without_literals(signature))
    # Compiled callers take the function for its dispatcher, which lives as long as it does.
    vars(function).update(_numba_type_=numba.typeof(dispatcher), dispatcher=dispatcher)
    return function


def _without_literals(signature: tuple[Any, ...]) -> tuple[Any, ...]:
    """Otherwise Numba compiles a function anew for each constant that it is called with."""
    return tuple(map(numba.types.unliteral, signature))


def _name_by_source(function: Callable[..., Any]) -> None:
    in_sight = (v.py_func if is_jitted(v) else v for v in function.__globals__.values())
    callees = "".join(v.__qualname__ for v in in_sight if inspect.isfunction(v) and v in _NAMED)
    digest = hashlib.sha256((_digest(inspect.getfile(function)) + callees).encode())
    function.__qualname__ += "_" + digest.hexdigest()[:8]
    _NAMED.add(function)


def _mending(dispatcher: Any) -> Any:
    """Let a function compile anew when its cache is damaged, as by a full disk or a killed job."""
    numbas_own, name = dispatcher.compile, dispatcher.py_func.__qualname__
    folder = Path(dispatcher.stats.cache_path)

    def compile_or_load(signature: Any) -> Any:
        with ExitStack() as stack:
            if not dispatcher.signatures and not any(folder.glob(f"*.{name}-*.nbc")):
                # Of workers that start together one compiles, and the others load its result.
                # Where locks do not work, or their holder hangs, each compiles for itself.
                with suppress(OSError, NotImplementedError):
                    stack.enter_context(FileLock(folder / f"{name}.lock", timeout=_LONGEST_WAIT))
            if gc.isenabled():
                # Compiling makes millions of objects that stay, and searching them takes seconds.
                gc.disable()
                stack.callback(gc.enable)
            return numbas_own(_without_literals(signature))

    def compile_anew_if_need_be(signature: Any) -> Any:
        try:
            return compile_or_load(signature)
        except NumbaError:
            raise
        except Exception as error:  # Unpickling a damaged file can raise nearly anything.
            try:
                for file in folder.glob(f"*.{name}-*.nb[ic]"):
                    file.unlink(missing_ok=True)
            except OSError:
                message = f"sivc's compiled code in {folder} is damaged. Delete that folder."
                raise OSError(message) from error
        return compile_or_load(signature)

    dispatcher.compile = compile_anew_if_need_be
    return dispatcher


@cache
def _digest(path: str) -> str:
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()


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
