"""What code a result depends on: the source of all that a module imports, near and far.

Our packages and users' modules count by their text, installed packages by their version. So an
edit to the solver makes its results stale, and an edit to a report does not. Nor does one to our
own docstrings.
"""

import ast
import hashlib
import sys
from collections.abc import Iterable, Iterator
from functools import cache
from importlib import import_module, metadata
from importlib.util import find_spec, resolve_name
from pathlib import Path

OURS = ("sivc", "sivc_study")
# These only put errors and warnings into words.
_WORDING = ("sivc._messages", "sivc._analysis.library")

# Module names with the hash of their source, and package names with their version.
Fingerprint = dict[str, str]


def fingerprint(modules: Iterable[str], apart_from: tuple[str, ...] = ()) -> Fingerprint:
    """It does not look into the modules whose names start as one of `apart_from` does."""
    found: Fingerprint = {}
    waiting, seen = list(modules), set(_WORDING)
    while waiting:
        name = waiting.pop()
        package = name.partition(".")[0]
        if name in seen or package in sys.stdlib_module_names or name.startswith(apart_from):
            continue
        seen.add(name)
        if package not in OURS and _installed(package):
            found[package] = _version(package)
        elif path := _source_file(name):
            source = _loaded_source(name) if package in OURS else path.read_bytes()
            parent = name if path.stem == "__init__" else name.rpartition(".")[0]
            code, imports = _read(source, parent)
            # A user's code may read its docstrings, or keep data in them.
            found[name] = code if package in OURS else digest(source)
            waiting.extend(imports)
    return dict(sorted(found.items()))


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def as_loaded(code: Fingerprint) -> Fingerprint:
    """With our modules by their whole text, which a worker can check without parsing them."""
    ours = (name for name in code if name.partition(".")[0] in OURS)
    return code | {name: digest(_loaded_source(name)) for name in ours}


def check_same_code(code: Fingerprint) -> None:
    """Refuse to compute, under one code's key, with another. `code` is from `as_loaded`."""
    for name, loaded in as_loaded(code).items():
        if loaded != code[name]:
            raise RuntimeError(
                f"this worker's {name} differs from the one that started the study; "
                "install the same sivc everywhere, and restart any workers and notebook kernel"
            )


@cache
def _loaded_source(name: str) -> bytes:
    """One of our modules as this process first read it, since a later edit does not reach it."""
    path = _source_file(name)
    return path.read_bytes().replace(b"\r\n", b"\n") if path else b""


def _root(package: str) -> Path | None:
    """A top-level package's folder, or a top-level module's file."""
    try:
        spec = find_spec(package)
    except ValueError:
        return None
    if spec is None:
        return None
    place = next(iter(spec.submodule_search_locations or []), spec.origin)
    return Path(place) if place else None


def _source_file(name: str) -> Path | None:
    package, *parts = name.split(".")
    root = _root(package)
    if root is None or not root.is_dir():
        return root if root and not parts and root.suffix == ".py" else None
    base = root.joinpath(*parts)
    return next((p for p in (base / "__init__.py", base.with_suffix(".py")) if p.is_file()), None)


def _installed(package: str) -> bool:
    root = _root(package)
    return root is not None and not {"site-packages", "dist-packages"}.isdisjoint(root.parts)


@cache
def _version(package: str) -> str:
    try:
        return metadata.version({"sklearn": "scikit-learn"}.get(package, package))
    except metadata.PackageNotFoundError:
        return ",".join(map(metadata.version, metadata.packages_distributions().get(package, [])))


@cache
def _read(source: bytes, parent: str) -> tuple[str, list[str]]:
    """A digest without docstrings and empty lines, and every name that may be a module imported."""
    names: list[str] = []
    lines = dict(enumerate(source.splitlines(), start=1))
    for node in _statements(ast.parse(source)):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            if not lines[node.lineno][: node.col_offset].strip():
                lines |= dict.fromkeys(range(node.lineno, (node.end_lineno or 0) + 1), b"")
        elif isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), parent)
            for alias in node.names:
                names += _origins(module, alias.name)
    return digest(b"\n".join(filter(None, lines.values()))), names


def _origins(module: str, name: str) -> list[str]:
    if module not in OURS:
        return [module, f"{module}.{name}"]
    # `from sivc import X` depends on the module that defines X, not on all that sivc exports.
    if _source_file(f"{module}.{name}"):
        return [f"{module}.{name}"]
    return [getattr(getattr(import_module(module), name, None), "__module__", module)]


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.expr):
            yield child
            yield from _statements(child)
