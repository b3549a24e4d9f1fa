"""Write docs/catalog.md from the declared families, methods and metrics. A test checks the page."""

import pkgutil
from collections.abc import Iterable, Sequence
from pathlib import Path

from sivc._analysis.methods import SWITCHES, flag_of
from sivc._analysis.settings import _PARAMETERS
from sivc._catalog.families import FAMILIES
from sivc._catalog.methods import METHODS, OWN_METHODS, R_METHODS, MethodSpec
from sivc._catalog.plugins import read_method
from sivc._evaluation.metrics import METRICS
from sivc._evaluation.models import parameters, takes_weights

TARGET = Path(__file__).parents[1] / "docs" / "catalog.md"
INTRODUCTION = """# Families, methods and metrics

These names mean the same in `sivc fit`, `sivc compare` and [a study](studies.md). An underscore may
stand for a hyphen. `python scripts/catalog_page.py` writes this page from their declarations."""


def table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (heads, ["---"] * len(heads), *rows))


def code(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def families() -> str:
    rows = []
    for family in FAMILIES:
        names = dict.fromkeys(method.estimator_name(family.name) for method in OWN_METHODS)
        classes = [name.removeprefix("sivc.") for name in names if name]
        model, scale = f"{family.description} model", f"the {family.scale}"
        spellings = code([family.name, *family.aliases])
        rows.append((spellings, family.kind, model, scale, code(family.roles), code(classes)))
    return table(["family", "outcome", "model", "η is", "takes", "estimators"], rows)


def served(method: MethodSpec) -> list[str]:
    return [family.name for family in FAMILIES if method.estimator_name(family.name)]


def methods() -> str:
    rows = [
        (
            code([method.name, *method.aliases]),
            method.description,
            "all" if len(served(method)) == len(FAMILIES) else code(served(method)),
        )
        for method in (*METHODS, *map(read_method, R_METHODS.values()))
    ]
    return table(["method", "what it is", "families"], rows)


def flags() -> str:
    """A row for each set of methods that take the same flags. Only this package's own count."""
    roles = dict.fromkeys(role for family in FAMILIES for role in family.roles)
    rows: dict[tuple[str, str], list[str]] = {}
    for method in OWN_METHODS:
        classes = [pkgutil.resolve_name(str(method.estimator_name(own))) for own in served(method)]
        known = {name for cls in classes for name in parameters(cls)[0]}
        taken = [name for name in (*roles, *_PARAMETERS, *SWITCHES) if name in known]
        taken += ["weights"] if takes_weights(classes[0]) else []
        row = code(map(flag_of, taken)), ", ".join(method.cannot)
        rows.setdefault(row, []).append(method.name)
    return table(["methods", "take", "but not"], [(code(own), *row) for row, own in rows.items()])


def metrics() -> str:
    rows = [(f"`{m.name}`", m.meaning, m.better or "") for m in METRICS.values()]
    return table(["column", "meaning", "better"], rows)


def page() -> str:
    parts = [
        INTRODUCTION,
        "## Families",
        families(),
        "## Methods",
        methods(),
        "In a study, `proposed`, `main` and `interaction` report both stages of their fit, as the\n"
        "paper did. The other names report the one stage that they name.",
        "## What goes with what",
        "Most flags are also parameters of the estimators, and `fit.NAME` in a study. A\n"
        "combination that is not supported is refused by name.",
        flags(),
        "## Metrics",
        "A metric that does not apply is missing, and a mean is over the fits that have it.",
        metrics(),
    ]
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    TARGET.write_text(page(), encoding="utf-8")
