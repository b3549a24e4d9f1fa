"""Keeping compiled code on disk, for just as long as it is right.

Numba refreshes its cache when a function's own file changes, but not when a callee or an imported
constant does. The cache is named after the function, so that name is given a digest of everything
that the function can see.
"""

import gc
import hashlib
import pickle
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from pathlib import Path
from threading import RLock
from types import CodeType, FunctionType, ModuleType
from typing import Any

import numba
import numpy as np
from filelock import FileLock
from numba.core.errors import NumbaError
from numba.extending import is_jitted

_LONGEST_WAIT = 300  # seconds
_OWN_SOURCE = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))]
_NAMING = RLock()


def keep_on_disk(dispatcher: Any) -> None:
    """Let a function load its code, or compile it anew if that is stale or damaged."""
    numbas_own = dispatcher.compile

    def compile_or_load(signature: Any, folder: Path | None, name: str) -> Any:
        with ExitStack() as stack:
            if folder and not dispatcher.signatures and not any(folder.glob(f"*.{name}-*.nbc")):
                # Of workers that start together one compiles, and the others load its result.
                # Where locks do not work, or their holder hangs, each compiles for itself.
                lock = FileLock(folder / f"{name}.lock", _LONGEST_WAIT, fallback_to_soft=False)
                with suppress(OSError, NotImplementedError):
                    stack.enter_context(lock)
            if gc.isenabled():
                # Compiling makes millions of objects that stay, and searching them takes seconds.
                gc.disable()
                stack.callback(gc.enable)
            return numbas_own(signature)

    def compile_anew_if_damaged(signature: Any) -> Any:
        folder, name = _open_cache(dispatcher)
        try:
            return compile_or_load(signature, folder, name)
        except NumbaError:
            raise
        except Exception as error:  # Unpickling a damaged file can raise nearly anything.
            try:
                for file in folder.glob(f"*.{name}-*.nb[ic]") if folder else ():
                    file.unlink(missing_ok=True)
            except OSError:
                message = f"sivc's compiled code in {folder} is damaged. Delete that folder."
                raise OSError(message) from error
        return compile_or_load(signature, folder, name)

    dispatcher.compile = compile_anew_if_damaged


def _open_cache(dispatcher: Any) -> tuple[Path | None, str]:
    """Its folder and name. They are settled at the first call, when Numba reads the constants."""
    function = dispatcher.py_func
    with _NAMING:
        if function.__qualname__ == function.__code__.co_qualname:
            settings = [getattr(numba.config, name) for name in ("BOUNDSCHECK", "OPT")]
            seen = repr([_OWN_SOURCE, settings, *_in_sight(function, (), set())])
            function.__qualname__ += "_" + hashlib.sha256(seen.encode()).hexdigest()[:12]
            with suppress(RuntimeError):  # No folder for a cache is writable.
                dispatcher.enable_caching()
    folder = dispatcher.stats.cache_path
    return Path(folder) if folder else None, function.__qualname__


def _in_sight(value: Any, names: tuple[str, ...], seen: set[Any]) -> Iterator[object]:
    """All that compiled code gets from `value`, where it uses these global and attribute names."""
    value = value.py_func if is_jitted(value) else value
    inside: list[Any] = []
    if isinstance(value, ModuleType | FunctionType | type):
        yield value.__name__
        origin = value.__name__ if isinstance(value, ModuleType) else value.__module__
        use = value, names if isinstance(value, ModuleType) else ()
        if not origin.startswith("sivc.") or use in seen:
            return
        seen.add(use)
    if isinstance(value, FunctionType):
        names = _names(value.__code__)
        inside = [value.__code__, value.__defaults__, *value.__annotations__.values()]
        inside += [cell.cell_contents for cell in value.__closure__ or ()]
        inside += [value.__globals__.get(name) for name in names]
    elif isinstance(value, ModuleType):
        inside = [vars(value).get(name) for name in names]
    elif isinstance(value, type):
        # A named tuple's fields are read by position.
        inside = list(value.__annotations__.items())
    elif isinstance(value, CodeType):
        inside = [value.co_code, value.co_names, value.co_varnames, *value.co_consts]
    elif isinstance(value, tuple):
        inside = [type(value), len(value), *value]
    else:
        yield pickle.dumps(value) if isinstance(value, np.ndarray) else value
    for own in inside:
        yield from _in_sight(own, names, seen)


def _names(code: CodeType) -> tuple[str, ...]:
    nested = (_names(own) for own in code.co_consts if isinstance(own, CodeType))
    return sum(nested, code.co_names)
