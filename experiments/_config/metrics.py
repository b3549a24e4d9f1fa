"""From the entries of `metrics` to what scores a fit."""

import inspect
from collections.abc import Callable, Sequence
from pathlib import Path

from sivc._evaluation.metrics import METRICS

from .._errors import StudyError, unknown
from .._work.fingerprint import Fingerprint
from .._work.scoring import TAKEN, Scoring
from .plugins import Plugin, file_beside


def resolve_metrics(
    entries: Sequence[str], files: Sequence[Path], load: Callable[..., Plugin]
) -> tuple[Scoring, Fingerprint]:
    """Names of declared metrics, and functions, whose modules may lie beside one of `files`."""
    own: dict[str, Callable[..., object]] = {}
    code: Fingerprint = {}
    for entry in dict.fromkeys(entries):
        if entry in METRICS:
            continue
        path, _, name = entry.replace(":", ".").rpartition(".")
        if not path:
            raise unknown("metric", entry, METRICS, ", or your own as module.function")
        if name in TAKEN or name in own:
            raise StudyError(f"The tables have a column {name} already: rename {entry}.")
        function, fingerprint = load(entry, file_beside(entry, files))
        try:
            inspect.signature(function).bind("model", "train", "test")
        except TypeError:
            raise StudyError(f"The metric {entry} must take (model, train, test).") from None
        own[name], code = function, code | fingerprint
    return Scoring(tuple(sorted(set(entries) & set(METRICS))), own), code
