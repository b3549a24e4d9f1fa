"""From settings to a request, refusing the values and combinations that make no sense.

The command's flags and a study's `data` are the same settings. Messages spell them as flags.
"""

import csv
import io
from collections.abc import Callable, Iterable, Mapping
from dataclasses import fields
from typing import Any

from sivc._analysis.commas import possible_names
from sivc._analysis.methods import SWITCHES
from sivc._analysis.prepare import TRANSFORMS
from sivc._analysis.request import Procedure, Roles
from sivc._analysis.values import among, family_among, names, number, patterns, sample_type, several
from sivc._catalog.families import FAMILIES
from sivc._messages import InputError
from sivc._tables import repeats
from sivc._tables.cells import clean
from sivc._tables.sheet import Hints

Settings = Mapping[str, Any]

CHOICES = {
    "transform": tuple(TRANSFORMS),
    "decimal": ("point", "comma"),
    "samples_in": ("rows", "columns"),
    "repeated_features": tuple(repeats.RULES),
}
# The rule for the text of each setting that says how a cohort is read and prepared.
RULES: dict[str, Callable[[str], Any]] = {
    **dict.fromkeys(("outcome", "time", "time_origin", "event", "exposure"), clean),
    **dict.fromkeys(("weights", "strata", "entry", "patient"), clean),
    **dict.fromkeys(("index", "second_index", "linear", "categorical"), names),
    **dict.fromkeys(("event_value", "features", "exclude", "id", "missing", "quantity"), names),
    **dict.fromkeys(("index_pcs", "encoding"), str),
    **dict.fromkeys(("components", "screen"), number(int, 1)),
    **dict.fromkeys(("max_missing", "drop_zeros"), number(float, 0, 1)),
    **{name: among(choices) for name, choices in CHOICES.items()},
    "family": family_among([family.name for family in FAMILIES]),
    "id_pattern": patterns,
    "sample_types": several(sample_type),
}
# The settings of that kind that are only on or off.
ON_OR_OFF = ("clip",)
_PARAMETERS = (
    *("fdr", "penalty", "penalty_norm", "criterion", "cv", "search", "degree", "knots"),
    *("index_penalty", "ties", "starts", "max_iter", "tol"),
)


def checked(given: Settings) -> Settings:
    """Numbers, text and lists of them, as the values that the same flags would have."""
    settings = {}
    for name, value in given.items():
        # False turns a setting off, except where it can be a value in the files.
        if value in (None, [], ()) or (value is False and name not in ("event_value", "missing")):
            continue
        try:
            settings[name] = _checked(name, value)
        except InputError as error:
            raise InputError(f"--{name.replace('_', '-')}: {error}.") from None
    return settings


def _checked(name: str, value: Any) -> Any:
    if name in ON_OR_OFF:
        if value is not True:
            raise InputError(f"{value!r} is not true or false")
        return True
    if not isinstance(value, list | tuple):
        return RULES[name](str(value))
    line = io.StringIO()
    csv.writer(line, lineterminator="").writerow(value)
    return RULES[name](line.getvalue())


def _given(settings: Settings, wanted: Iterable[str]) -> dict[str, Any]:
    values = {name: settings.get(name) for name in wanted}
    return {k: tuple(v) if isinstance(v, list) else v for k, v in values.items() if v is not None}


def roles_from(settings: Settings) -> Roles:
    """The parts that the columns play."""
    roles = Roles(**_given(settings, (field.name for field in fields(Roles))))
    survival = bool(roles.time and roles.event)
    if bool(roles.outcome) == survival or bool(roles.time) != bool(roles.event):
        raise InputError("Name the outcome either with --outcome, or with both --time and --event.")
    kind = roles.family.kind if roles.family else None
    if roles.family and (kind == "survival") != survival:
        needs = "--outcome" if survival else "--time and --event"
        raise InputError(f"--family {roles.family.name} needs {needs}.")
    if roles.event_value and (roles.exposure or kind in ("continuous", "count")):
        raise InputError("--event-value is for binary and survival outcomes. Leave it out.")
    if roles.time_origin and not roles.time:
        raise InputError("--time-origin is subtracted from --time, which is not given.")
    if roles.second_index and not roles.index:
        raise InputError("--second-index needs a first one: give --index.")
    if not roles.index and not roles.index_pcs:
        raise InputError("Name the variables with which effects may vary, as in --index age,stage.")
    return roles


def procedure_from(settings: Settings) -> Procedure:
    """The preparation and the estimators' parameters."""
    if settings.get("components") and not settings.get("index_pcs"):
        raise InputError("--components counts those of --index-pcs, which is not given.")
    if settings.get("cv") and settings.get("criterion") != "cv":
        raise InputError("--cv counts the folds of --criterion cv, which is not given.")
    if settings.get("clip") and settings.get("no_clip"):
        raise InputError("--clip and --no-clip ask for opposite things. Leave one out.")
    parameters = {
        name: value[0] if isinstance(value, tuple) and len(value) == 1 else value
        for name, value in _given(settings, _PARAMETERS).items()
    }
    parameters |= {name: False for name in SWITCHES if settings.get(f"no_{name}")}
    given = _given(
        settings, ("max_missing", "drop_zeros", "transform", "clip", "screen", "components", "seed")
    )
    return Procedure(**given, parameters=parameters)


def hints_from(settings: Settings) -> Hints:
    """What the user says about the files."""
    given = _given(
        settings, ("encoding", "missing", "samples_in", "sample_types", "repeated_features")
    )
    decimal = {"point": ".", "comma": ","}.get(settings.get("decimal", ""))
    given["id_patterns"] = tuple(settings.get("id_pattern") or ())
    for name, key in (("ids", "id"), ("quantities", "quantity")):
        pieces = settings.get(key) or ()
        given[name] = (*pieces, *possible_names(pieces))
    return Hints(decimal=decimal, **given)
