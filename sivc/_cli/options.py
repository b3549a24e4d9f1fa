"""From parsed flags to a request, refusing the combinations that make no sense."""

from argparse import Namespace
from dataclasses import fields
from typing import Any

from sivc._analysis.methods import SWITCHES
from sivc._analysis.request import Procedure, Roles
from sivc._messages import InputError
from sivc._tables.sheet import Hints

_PARAMETERS = (
    *("fdr", "penalty", "penalty_norm", "criterion", "cv", "search", "degree", "knots"),
    *("index_penalty", "ties", "starts", "max_iter", "tol"),
)


def _given(options: Namespace, names: Any) -> dict[str, Any]:
    values = {name: getattr(options, name, None) for name in names}
    return {k: tuple(v) if isinstance(v, list) else v for k, v in values.items() if v is not None}


def roles_from(options: Namespace) -> Roles:
    """The parts that the columns play."""
    roles = Roles(**_given(options, (field.name for field in fields(Roles))))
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


def procedure_from(options: Namespace) -> Procedure:
    """The preparation and the estimators' parameters."""
    if options.components and not options.index_pcs:
        raise InputError("--components counts those of --index-pcs, which is not given.")
    if options.cv and options.criterion != "cv":
        raise InputError("--cv counts the folds of --criterion cv, which is not given.")
    if options.clip and options.no_clip:
        raise InputError("--clip and --no-clip ask for opposite things. Leave one out.")
    parameters = {
        name: value[0] if isinstance(value, tuple) and len(value) == 1 else value
        for name, value in _given(options, _PARAMETERS).items()
    }
    parameters |= {name: False for name in SWITCHES if getattr(options, f"no_{name}")}
    given = _given(
        options, ("max_missing", "drop_zeros", "transform", "clip", "screen", "components", "seed")
    )
    return Procedure(**given, parameters=parameters)


def hints_from(options: Namespace) -> Hints:
    """What the user says about the files."""
    given = _given(
        options, ("encoding", "missing", "samples_in", "sample_types", "repeated_features")
    )
    decimal = {"point": ".", "comma": ","}.get(options.decimal)
    return Hints(ids=tuple(options.id or ()), decimal=decimal, **given)
