"""Importing the class or function that a YAML file names, also from a module beside that file."""

import inspect
import pkgutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import invalidate_caches
from pathlib import Path
from typing import Any, NamedTuple

from .._errors import StudyError, describe
from .._work.fingerprint import OURS, Fingerprint, fingerprint


class Plugin(NamedTuple):
    target: Callable[..., Any]
    code: Fingerprint


def load_plugin(name: object, file: Path) -> Plugin:
    """Import `name`, such as `forest.Forest`, and take the fingerprint of its code."""
    with _modules_beside(file):
        try:
            target = pkgutil.resolve_name(str(name))
        except Exception as error:
            raise StudyError(
                f"{file.name} names {name}, which cannot be imported ({describe(error)}). Write "
                "module.Name, for a module that is installed or lies beside that file."
            ) from error
        if not callable(target):
            raise StudyError(f"{file.name} names {name}, which is not a class or a function.")
        named = str(name).replace(":", ".").rpartition(".")[0]
        modules = {getattr(target, "__module__", named)} | ({named} - set(OURS))
        return Plugin(target, fingerprint(modules))


def parameters(target: Callable[..., Any]) -> tuple[list[str], bool]:
    """The names that `target` takes, and whether it takes any other too."""
    found = inspect.signature(target).parameters.values()
    names = [p.name for p in found if p.kind not in (p.VAR_KEYWORD, p.VAR_POSITIONAL)]
    return names, any(p.kind is p.VAR_KEYWORD for p in found)


@contextmanager
def _modules_beside(file: Path) -> Iterator[None]:
    """Make the modules beside `file` importable, and forget them afterwards.

    An edited file is then read anew, as a notebook needs, and cloudpickle sends its code to the
    workers by value, so that they need no shared disk.
    """
    folder = str(file.parent.resolve())
    invalidate_caches()
    local = {module.name for module in pkgutil.iter_modules([folder])}
    local -= {*OURS, "__init__", "__main__", *sys.stdlib_module_names}

    def forget() -> dict[str, Any]:
        names = [name for name in sys.modules if name.partition(".")[0] in local]
        return {name: sys.modules.pop(name) for name in names}

    before, dont_write = forget(), sys.dont_write_bytecode
    sys.path.insert(0, folder)
    # Cached bytecode can miss an edit made within the same second.
    sys.dont_write_bytecode = True
    try:
        yield
    finally:
        sys.dont_write_bytecode = dont_write
        sys.path.remove(folder)
        forget()
        sys.modules.update(before)
