"""Comparing methods by how well they predict held-out samples."""

import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from joblib import effective_n_jobs

from sivc._analysis.caveats import warn_of_splits
from sivc._analysis.cohort import Cohort
from sivc._analysis.library import library_messages
from sivc._analysis.methods import LoadedMethod, choose_method
from sivc._analysis.partition import events_of
from sivc._analysis.prepare import Prepared, encode, prepare
from sivc._analysis.request import Procedure
from sivc._analysis.splits import Split
from sivc._catalog.methods import find_method
from sivc._estimators.outliers import warn_of_outliers
from sivc._estimators.tuned import TunedModel
from sivc._evaluation.metrics import METRICS, ranking_metric, score
from sivc._evaluation.scoring_warnings import ScoringWarning
from sivc._evaluation.splits import balanced_split
from sivc._evaluation.workers import DIED, run_locally
from sivc._messages import describe
from sivc._tables.ledger import Ledger

_COUNTS = ("ns", "ns_varying")
_OF_THE_SELECTION = (*_COUNTS, "any_varying", "stability", "sets", "set_size")
# These come first, so that a newly declared metric moves no column.
_FIRST = ("c_index", "uno_c", "auc", "mse", "r2", "brier", "log_likelihood", "calibration_slope")
# Beside the metric that ranks the methods, each of these that applies has a column.
MEASURES = (*_FIRST, *(name for name in METRICS if name not in (*_FIRST, *_OF_THE_SELECTION)))


@dataclass(frozen=True)
class Comparison:
    """A row for each split and method, and a row for each feature that a fit selected."""

    splits: pd.DataFrame
    selected: pd.DataFrame
    features: int  # how many there were to select from


@dataclass(frozen=True)
class _Plan:
    cohort: Cohort
    methods: dict[str, LoadedMethod]
    procedure: Procedure
    # Under the paper's protocol: the preparation and each method's index, from all the samples.
    prepared: Prepared | None
    directions: dict[str, dict[str, float]]


class _Task(NamedTuple):
    split: int
    methods: tuple[str, ...]


class _Scored(NamedTuple):
    """How one method did in one split."""

    metrics: dict[str, float]
    selected: Mapping[str, str] | None
    converged: bool = False
    error: str = ""
    notes: tuple[str, ...] = ()


def compare(
    cohort: Cohort,
    methods: Sequence[LoadedMethod],
    procedure: Procedure,
    *,
    protocol: str,
    splits: int,
    jobs: int,
    ledger: Ledger,
    progress: Callable[[Iterable[Any]], Iterable[Any]] = iter,
) -> Comparison:
    """Fit each method to the training part of every split, and score it on the rest."""
    # Categories are encoded once: that uses no outcome, and leaves no category unseen.
    cohort = encode(cohort)[1]
    family = cohort.outcome.family
    with library_messages(ledger):
        whole = prepare(cohort, procedure, ledger)
        # Bad input should stop the run here, and not fail in every split.
        clinical = choose_method(find_method("clinical"), family, cohort.roles, Procedure())
        clinical.fit(cohort, whole, procedure.seed, procedure.parameters)
        if any(map(_minds_outliers, methods)):
            warn_of_outliers(whole.X.loc[:, whole.X.columns.isin(cohort.features)].to_numpy().T)
    plan = _Plan(cohort, {method.spec.name: method for method in methods}, procedure, None, {})
    if protocol == "paper":
        plan = replace(plan, prepared=whole, directions=_directions(plan, whole, ledger))

    tasks = [_Task(number, tuple(plan.methods)) for number in range(1, splits + 1)]
    done = dict(chain(*progress(_run_all(plan, tasks, jobs))))
    # A dead worker takes its whole split along. Fitting those methods apart finds the culprit.
    lost = [_Task(at, (name,)) for (at, name), scored in done.items() if scored.error == DIED]
    done.update(chain(*_run_all(plan, lost, jobs)))

    metric = ranking_metric(family.kind).name
    rows, measures, selected = [], [], []
    for number, name in ((task.split, name) for task in tasks for name in task.methods):
        scored = done[number, name]
        value = scored.metrics.get(metric, np.nan)
        counts = [int(scored.metrics[k]) if k in scored.metrics else np.nan for k in _COUNTS]
        rows.append((number, name, metric, value, *counts, scored.converged, scored.error))
        measures.append(scored.metrics)
        for note in scored.notes:
            ledger.warn(f"{name}: {note}")
        selected += [(number, name, *effect) for effect in (scored.selected or {}).items()]
    columns = ["split", "method", "metric", "value", *_COUNTS, "converged", "error"]
    further = pd.DataFrame(measures, columns=MEASURES, dtype=float).dropna(axis=1, how="all")
    comparison = Comparison(
        pd.DataFrame(rows, columns=columns).assign(protocol=protocol).join(further),
        pd.DataFrame(selected, columns=["split", "method", "feature", "effect_type"]),
        len(cohort.features),
    )
    warn_of_splits(comparison.splits, protocol, ledger)
    return comparison


def _minds_outliers(method: LoadedMethod) -> bool:
    is_penalized = isinstance(method.target, type) and issubclass(method.target, TunedModel)
    return is_penalized and method.spec.uses_features


def _directions(plan: _Plan, whole: Prepared, ledger: Ledger) -> dict[str, dict[str, float]]:
    fits: dict[str, Any] = {}
    directions = {}
    for name, method in plan.methods.items():
        if method.spec.has_index:
            parameters = {**method.spec.whole_data, **plan.procedure.parameters}
            patient = replace(plan, procedure=replace(plan.procedure, parameters=parameters))
            with library_messages(ledger, f"Fitting {name} to all the samples: "):
                fit = _shared_fit(name, patient, plan.cohort, whole, fits)
            directions[name] = dict(zip(chain(*whole.indices), np.hstack(fit.beta_), strict=True))
    return directions


def _run_all(plan: _Plan, tasks: list[_Task], jobs: int) -> Iterator[list[Any]]:
    """For each task as it finishes, pairs of (split, method) and the scores."""
    run, workers = partial(_run_split, plan), effective_n_jobs(jobs)
    # A user's code may end its process, so it always gets a worker.
    if workers == 1 and not any(method.spec.file for method in plan.methods.values()):
        yield from map(run, tasks)
        return
    with closing(run_locally(run, iter(tasks), workers)) as results:
        for task, found in results:
            yield found or [((task.split, n), _Scored({}, None, error=DIED)) for n in task.methods]


def _run_split(plan: _Plan, task: _Task) -> list[tuple[tuple[int, str], _Scored]]:
    cohort, procedure = plan.cohort, plan.procedure
    covariates = cohort.X[cohort.roles.clinical].to_numpy(dtype=float)
    rows = balanced_split(
        events_of(cohort), covariates, procedure.seed, task.split - 1, cohort.patients
    )
    split = Split(cohort, *rows, procedure, f"In split {task.split}: ", plan.prepared)
    fits: dict[str, Any] = {}

    def attempt(name: str) -> _Scored:
        try:
            fit = _shared_fit(name, plan, split.training, split.prepared, fits)
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always", ScoringWarning)
                trial = split.trial(plan.methods[name], fit)
                metrics = score(trial)
        except (ValueError, ArithmeticError) as error:
            return _Scored({}, None, error=str(error) or describe(error))
        except (Exception, SystemExit) as error:
            return _Scored({}, None, error=describe(error))
        notes = tuple(str(warning.message) for warning in caught)
        return _Scored(metrics, trial.selected, bool(getattr(fit, "converged_", True)), notes=notes)

    with warnings.catch_warnings():
        # What they say is in the table: `converged`, and a missing value.
        warnings.simplefilter("ignore")
        return [((task.split, name), attempt(name)) for name in task.methods]


def _shared_fit(
    name: str, plan: _Plan, cohort: Cohort, prepared: Prepared, fits: dict[str, Any]
) -> Any:
    """A two-stage fit holds its first stage, so one fit serves both methods."""
    method, direction = plan.methods[name], plan.directions.get(name)
    for other, second in plan.methods.items():
        if second.spec.first_stage == name and not method.spec.file and not direction:
            return _shared_fit(other, plan, cohort, prepared, fits).unweighted_
    if name not in fits:
        parameters = dict(plan.procedure.parameters)
        if direction:
            start = [direction[column] for column in chain(*prepared.indices)]
            parameters |= {"starts": np.array([start]), "fix_index": True, "index_penalty": None}
        fits[name] = method.fit(cohort, prepared, plan.procedure.seed, parameters)
    return fits[name]
