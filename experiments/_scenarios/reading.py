"""Reading a real cohort from a scenario's `data`, whose keys are the flags of `sivc fit`."""

import re
from collections.abc import Mapping
from dataclasses import fields
from typing import Any

import pandas as pd

from sivc._analysis.cohort import Cohort, read_cohort
from sivc._analysis.outcomes import Outcome
from sivc._analysis.prepare import encode
from sivc._analysis.request import Procedure, Roles
from sivc._analysis.settings import (
    ON_OR_OFF,
    RULES,
    checked,
    hints_from,
    procedure_from,
    roles_from,
)
from sivc._catalog.families import default_family
from sivc._estimators.targets import survival_array
from sivc._messages import InputError, unknown_name
from sivc._tables.ledger import Ledger

from .public import read_public

_PREPARING = [field.name for field in fields(Procedure) if field.name not in ("seed", "parameters")]
# A simulation's `data.outcome` names a family, so here the outcome's column is the response.
_KEYS = {"response" if name == "outcome" else name: name for name in (*RULES, *ON_OR_OFF)}


def read_real(data: Mapping[str, Any], ledger: Ledger) -> tuple[Cohort, Procedure]:
    """The cohort, with its categories encoded, and how to prepare its features."""
    data = {key: value for key, value in data.items() if value is not None}
    public = data.pop("public", None)
    known = _PREPARING if public else ["files", "public", *_KEYS]
    for key in data:
        if key not in known:
            remedy = ". The column of the outcome is data.response" if key == "outcome" else ""
            raise InputError(unknown_name("data setting", key, [*known, "folds"], remedy))
    files = data.pop("files", [])
    files = [files] if isinstance(files, str) else [str(file) for file in files]
    if not files and not public:
        raise InputError("Name the cohort's files, as in 'data.files=[clinical.csv,genes.tsv]'.")
    try:
        settings = checked({_KEYS[key]: value for key, value in data.items()})
        procedure = procedure_from(settings)
        if public:
            return _public_cohort(str(public)), procedure
        cohort = read_cohort(files, roles_from(settings), hints_from(settings), ledger, procedure)
    except InputError as error:
        raise InputError(_in_keys(str(error))) from None
    return encode(cohort)[1], procedure


def _in_keys(message: str) -> str:
    """A message with its flags spelled as a scenario's keys."""
    message = message.replace("--outcome", "--response")
    return re.sub(
        r"(?<![\w-])--([a-z][a-z-]*)", lambda m: f"data.{m[1].replace('-', '_')}", message
    )


def _public_cohort(name: str) -> Cohort:
    outcome, clinical, genes = read_public(name)
    X = pd.concat([clinical, genes], axis=1).rename(index=str)
    return Cohort(
        X=X,
        y=survival_array(outcome["time"], outcome["event"]),
        weights=None,
        outcome=Outcome(default_family("survival"), "time", ("1",)),
        roles=Roles(time="time", event="event", index=tuple(clinical.columns)),
        features=list(genes.columns),
        patients=X.index.to_numpy(dtype=str),
    )
