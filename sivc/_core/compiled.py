"""The one way that sivc compiles a function."""

import hashlib
import inspect
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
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


def compiled(function: Function) -> Function:
    """Compile with Numba on first use, and keep the result on disk where that is possible.

    Numba refreshes its cache when a function's own file changes, but not when a callee's file
    does. The cache is named after the function, so the name carries a digest of its file and of
    the names of the compiled functions in sight. Import callees by name for this to work.
    """
    digest = _digest(inspect.getfile(function)) + "".join(
        value.py_func.__qualname__ for value in function.__globals__.values() if is_jitted(value)
    )
    function.__qualname__ += "_" + hashlib.sha256(digest.encode()).hexdigest()[:8]
    try:
        return cast(Function, _mending(numba.njit(function, cache=True, **_OPTIONS)))
    except RuntimeError:
        # Neither the installation nor the user's cache folder is writable.
        return cast(Function, numba.njit(function, **_OPTIONS))


def _mending(dispatcher: Any) -> Any:
    """Let a function compile anew when its cache is damaged, as by a full disk or a killed job."""
    compile_or_load = dispatcher.compile

    def compile_anew_if_need_be(signature: Any) -> Any:
        try:
            return compile_or_load(signature)
        except NumbaError:
            raise
        except Exception as error:  # Unpickling a damaged file can raise nearly anything.
            folder = Path(dispatcher.stats.cache_path)
            try:
                for file in folder.glob(f"*.{dispatcher.py_func.__qualname__}-*.nb[ic]"):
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
