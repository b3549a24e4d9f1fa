"""Write docs/api.md from the docstrings. A test checks that the page is current."""

import inspect
import re
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

TARGET = Path(__file__).parents[1] / "docs" / "api.md"
MODULES = ("sivc", "sivc.preparation", "sivc.plots", "sivc.datasets", "sivc_study")
INTRODUCTION = """# API reference

Everything here is public, and keeps working in later releases. Modules whose names start with an
underscore are not. `python scripts/api_reference.py` writes this page from the docstrings.
A class lists in full only what the classes above it have not; `help()` shows each one whole.
"""


def public_objects() -> Iterator[tuple[str, Any]]:
    for module in map(import_module, MODULES):
        members = [(name, getattr(module, name)) for name in module.__all__]
        for name, member in sorted(members, key=lambda pair: _reading_order(pair[0])):
            yield f"{module.__name__}.{name}", member


def _reading_order(name: str) -> tuple[int, ...]:
    groups = (("SIVC", "SpikeSlab", "Lasso", ""), ("Regressor", "Classifier", "Cox", ""))
    return tuple(next(k for k, word in enumerate(words) if word in name) for words in groups)


def public_methods(owner: Any) -> Iterator[tuple[str, Any]]:
    """The methods that this project defines, not those that scikit-learn supplies."""
    for name, member in inspect.getmembers(owner, inspect.isfunction):
        if not name.startswith("_") and member.__module__.startswith("sivc"):
            yield name, member


def signature(function: Any) -> str:
    """The names, kinds and defaults of the parameters."""
    if inspect.isclass(function) and issubclass(function, BaseException):
        return ""
    parameters = inspect.signature(function).parameters.values()
    plain = [p.replace(annotation=p.empty) for p in parameters if p.name != "self"]
    return str(inspect.Signature(plain))


def markdown(docstring: str, seen: set[str]) -> Iterator[str]:
    """A numpydoc string as paragraphs. Entries in `seen` are only named."""
    summary, *sections = re.split(r"\n+(\w[\w ]+)\n-{4,}\n", docstring.replace("``", "`"))
    yield summary
    for title, body in zip(sections[::2], sections[1::2], strict=True):
        if title == "Examples":
            yield f"```pycon\n{body.strip()}\n```"
        elif title == "Notes":
            yield body
        else:
            entries = [entry.partition("\n") for entry in re.split(r"\n+(?=\S)", body.strip())]
            yield from _entries(title, [(head, text) for head, _, text in entries], seen)


def _entries(title: str, entries: list[tuple[str, str]], seen: set[str]) -> Iterator[str]:
    lines, known = [], []
    for head, text in entries:
        name, _, kind = head.partition(" : ")
        line = (
            f"- `{name}`" + f" ({kind})" * bool(kind) + f": {' '.join(text.split())}" * bool(text)
        )
        if line in seen:
            known.append(f"`{name}`")
        else:
            lines.append(line)
        seen.add(line)
    yield f"**{title}**"
    yield "\n".join(lines + [f"- As above: {', '.join(known)}."] * bool(known))


def reference() -> str:
    paragraphs, seen = [INTRODUCTION.strip()], set[str]()
    for name, member in public_objects():
        is_class = inspect.isclass(member)
        paragraphs += [f"## `{name}`", f"`{member.__name__}{signature(member)}`"]
        paragraphs += markdown(inspect.getdoc(member) or "", seen if is_class else set())
        known = []
        for method, function in public_methods(member) if is_class else ():
            heading, text = f"### `{method}{signature(function)}`", inspect.getdoc(function) or ""
            if heading + text in seen:
                known.append(f"`{method}`")
            else:
                paragraphs += [heading, *markdown(text, set())]
            seen.add(heading + text)
        paragraphs += [f"Methods as above: {', '.join(known)}."] * bool(known)
    return "\n\n".join(filter(None, paragraphs)) + "\n"


if __name__ == "__main__":
    TARGET.write_text(reference(), encoding="utf-8")
