"""The plan of a run: its settings, and for each method in a setting a job with its key."""

import inspect
from collections.abc import Callable
from contextlib import chdir
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path
from typing import Any

import cloudpickle
import numpy as np

from sivc._catalog.methods import Unavailable
from sivc._evaluation.models import parameters
from sivc._messages import InputError, describe, repeated

from .._errors import StudyError, as_study_errors, unknown
from .._scenarios.dataset import Dataset
from .._scenarios.real import RealCohort
from .._scenarios.simulation import Simulation
from .._scenarios.stream import Array
from .._work import fitting, replicate
from .._work.fingerprint import Fingerprint, fingerprint
from .._work.fitting import DataSource
from .._work.grid import plot_grid
from .._work.replicate import Job
from .cohorts import home_of
from .compose import ComposedSetting, Request
from .keys import key_of
from .methods import PlannedMethod, as_text, resolve_method
from .metrics import resolve_metrics
from .names import default_folder
from .plugins import Plugin, load_plugin
from .schema import WHOLE_RUN, StudyOptions


@dataclass(frozen=True)
class PlannedSetting:
    """One setting of a study. `columns` identifies it in the tables; `jobs` follow `methods`."""

    columns: dict[str, Any]
    options: StudyOptions
    methods: list[PlannedMethod]
    jobs: list[Job]
    is_papers: bool
    signals: dict[str, str]
    grid: Array
    functions: dict[str, Array]
    cohort: dict[str, Any] | None  # what the outputs say of a real cohort
    notes: list[str]  # for the user, before the run starts

    @property
    def overlap(self) -> float:
        """How many test rows there are for each training row, where replicates share rows."""
        return 1 / (self.cohort["folds"] - 1) if self.cohort else 0.0


@dataclass(frozen=True)
class Plan:
    request: Request
    folder: Path
    settings: list[PlannedSetting]

    @property
    def options(self) -> StudyOptions:
        """For the keys that hold for the whole run."""
        return self.settings[0].options

    @property
    def replicates(self) -> range:
        first = self.options.first_replicate
        return range(first, first + self.options.replicates)


@as_study_errors()
def make_plan(request: Request) -> Plan:
    """Check everything that can be checked without fitting, and key the work."""
    first = request.settings[0].options
    for key in set(WHOLE_RUN) - {"methods", "metrics", "study"}:
        if any(
            getattr(composed.options, key) != getattr(first, key) for composed in request.settings
        ):
            raise StudyError(f"The scenarios disagree on {key}: give it on the command line.")
    load = cache(load_plugin)
    ours = fingerprint([fitting.__name__]), fingerprint([replicate.__name__])
    settings = [_plan_setting(composed, request, load, *ours) for composed in request.settings]
    if len({tuple(setting.columns.values()) for setting in settings}) < len(settings):
        raise StudyError("The sweep names one setting twice: remove the repeated value.")
    accepted = {
        name for setting in settings for method in setting.methods for name in method.accepts
    }
    for key in {key for setting in settings for key in setting.options.fit} - accepted:
        raise unknown("estimator parameter", key, accepted)
    folder = Path(first.out).expanduser() if first.out else default_folder(request)
    return Plan(request, folder, settings)


def _plan_setting(
    composed: ComposedSetting,
    request: Request,
    load: Callable[..., Plugin],
    fitting_code: Fingerprint,
    scoring_code: Fingerprint,
) -> PlannedSetting:
    options, scenario = composed.options, composed.scenario
    plugin = load(options.generator, scenario)
    home = Path()
    if hasattr(plugin.target, "_content"):
        home = home_of(options.data, scenario, request.folders, options.cohorts)
    with chdir(home):
        generator, sample = _try_generator(plugin.target, options, scenario.stem)
    truth, cohort = sample.truth, None
    if truth is None:
        options = replace(options, n=generator.n, p=generator.p)
        cohort = {"outcome": sample.outcome, "events": generator.events, "folds": generator.folds}
    methods, notes = _plan_methods(options, sample, [*request.folders, scenario.parent], load)
    if truth is None:
        # For many cohorts at once, the account of what was dropped would bury the rest.
        told = generator.notes + (generator.dropped if len(request.settings) == 1 else [])
        notes += [f"{scenario.stem}: {note}" for note in told]
    files = [file for file in (request.study, scenario) if file]
    scoring, metrics_code = resolve_metrics(options.metrics, files, load)

    grid = plot_grid(sample)
    source = DataSource(generator, options.n, options.p, options.validation_n, grid)
    pickled_source = _pickled(source, name=f"The generator {options.generator}")
    sizes = [options.n, options.p, options.validation_n if truth else None]
    data = generator._content() if hasattr(generator, "_content") else options.data
    source_key = key_of(options.generator, data, sizes, plugin.code)
    jobs = []
    for method in methods:
        recipe, code = method.recipe, fitting_code | plugin.code | method.code
        fit_key = key_of(
            source_key, method.estimator, recipe.params, recipe.outcome, recipe.uses_features, code
        )
        code |= scoring_code | metrics_code
        key = key_of(fit_key, recipe.predicts, options.metrics, code)
        payload = _pickled((recipe, scoring), name=f"The method {method.name} or a metric")
        jobs.append(
            Job(key, fit_key, source_key, code, pickled_source, payload, options.keep_models)
        )

    swept = {k: as_text(v) for k, v in composed.swept.items() if k not in ("scenario", "p")}
    papers = [Simulation(outcome) for outcome in ("gaussian", "cox") if outcome == scenario.stem]
    functions = truth.functions if truth else {}
    return PlannedSetting(
        columns={"scenario": scenario.stem, "p": options.p, **swept},
        options=options,
        methods=methods,
        jobs=jobs,
        is_papers=generator in papers and (options.n, options.validation_n) == (500, 5000),
        signals=dict(truth.effect_type) if truth else {},
        grid=grid,
        functions={name: np.broadcast_to(g(grid), grid.shape) for name, g in functions.items()},
        cohort=cohort,
        notes=notes,
    )


def _plan_methods(
    options: StudyOptions, sample: Dataset, folders: list[Path], load: Callable[..., Plugin]
) -> tuple[list[PlannedMethod], list[str]]:
    """The methods that will run, and notes of what they ignore and of those that cannot run."""
    methods, notes = [], []
    for entry in options.methods:
        try:
            method = resolve_method(entry, options.fit, sample, folders, load)
        except Unavailable as reason:
            if not (isinstance(entry, dict) and entry.get("optional")):
                raise
            notes.append(f"Left out: {str(reason).removesuffix(' Leave it out of methods.')}")
            continue
        methods.append(method)
        if method.ignores:
            notes.append(f"{method.name} ignores {' and '.join(method.ignores)}.")
    if not methods:
        raise StudyError(f"No method can run. {' '.join(notes)}")
    if twice := repeated(method.name for method in methods):
        raise StudyError(f"Two methods are called {twice[0]}: drop one, or give it a name.")
    return methods, notes


def _try_generator(
    target: Callable[..., Any], options: StudyOptions, scenario: str
) -> tuple[Any, Dataset]:
    """Bind the `data` settings, and draw once, so that a mistake stops the run at its start."""
    accepts, takes_any = parameters(target)
    accepts = [name for name in accepts if name not in ("n", "p", "seed")]
    for key in options.data:
        if key not in accepts and not takes_any:
            raise unknown("data setting", key, accepts)
    try:
        data = options.data
        generator: Any = target(**data) if inspect.isclass(target) else partial(target, **data)
        if isinstance(generator, RealCohort):
            return generator, generator.split(1)[0]
        sample = generator(n=options.n, p=options.p, seed=0)
    except Exception as error:
        reason = str(error) if type(error) in (ValueError, InputError) else describe(error)
        raise StudyError(f"Scenario {scenario}: {reason.rstrip('.')}.") from error
    if not isinstance(sample, Dataset) or sample.truth is None:
        raise StudyError(f"{options.generator} must return a sivc_study.Dataset with a truth.")
    return generator, sample


def _pickled(value: Any, name: str) -> bytes:
    try:
        return cloudpickle.dumps(value)
    except Exception as error:
        raise StudyError(
            f"{name} cannot be sent to a worker ({describe(error)}). "
            "Open files and connections inside fit, not when the module is imported."
        ) from error
