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

from sivc._evaluation.metrics import METRICS
from sivc._evaluation.models import parameters
from sivc._messages import InputError, Unavailable, describe, repeated

from .._errors import StudyError, as_study_errors, unknown
from .._scenarios.content import SCREENING
from .._scenarios.dataset import Dataset
from .._scenarios.planted import Planted
from .._scenarios.real import RealCohort
from .._scenarios.simulation import Simulation
from .._scenarios.stream import Array
from .._work import fitting, replicate
from .._work.fingerprint import Fingerprint, as_loaded, fingerprint
from .._work.fitting import DataSource
from .._work.grid import plot_grid, true_direction
from .._work.replicate import Job
from .._work.scoring import Scoring
from .cohorts import REAL, home_of
from .columns import changed_options, setting_columns
from .compose import ComposedSetting, Request
from .keys import key_of
from .methods import PlannedMethod, resolve_method
from .metrics import resolve_metrics
from .names import default_folder
from .plugins import Plugin, load_effects, load_plugin, summary_line
from .schema import WHOLE_RUN, StudyOptions
from .tables import check_tables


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
    beta: dict[str, float]  # the true direction of the (first) index
    cohort: dict[str, Any] | None  # what the outputs say of a real cohort
    notes: list[str]  # for the user, before the run starts
    remarks: list[str]  # for the report, after the scenario's own comment
    source: DataSource
    scoring: Scoring
    changed: dict[str, str]  # the options that differ from the scenario's, and are not columns

    @property
    def name(self) -> str:
        return " ".join(f"{k}={v}" for k, v in self.columns.items()).removeprefix("scenario=")

    @property
    def replicates(self) -> range:
        first = self.options.first_replicate
        return range(first, first + self.options.replicates)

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
        return self.settings[0].replicates


@as_study_errors()
def make_plan(request: Request) -> Plan:
    """Check everything that can be checked without fitting, and key the work."""
    first = request.settings[0].options
    # The accounts of batches and of folds give one number for the whole run.
    counted_alike = first.until.metric or any(s.options.generator == REAL for s in request.settings)
    free = {"methods", "metrics", "study"} | (set() if counted_alike else {"replicates"})
    for key in set(WHOLE_RUN) - free:
        if any(
            getattr(composed.options, key) != getattr(first, key) for composed in request.settings
        ):
            raise StudyError(f"The scenarios disagree on {key}: give it on the command line.")
    load = cache(load_plugin)
    ours = fingerprint([fitting.__name__]), fingerprint([replicate.__name__])
    settings = [_plan_setting(composed, request, load, *ours) for composed in request.settings]
    distinct: dict[str, int] = {}
    for at, setting in enumerate(settings):
        distinct.setdefault(setting.name, at)
    if len(distinct) < len(settings) and request.design.is_grid:
        raise StudyError("The sweep names one setting twice: remove the repeated value.")
    # One factor at a time may pass through the base setting again and again.
    settings = [settings[at] for at in distinct.values()]
    request = replace(request, settings=[request.settings[at] for at in distinct.values()])
    _check_until(settings)
    check_tables(first.tables)
    accepted = {
        name for setting in settings for method in setting.methods for name in method.accepts
    }
    for key in {key for setting in settings for key in setting.options.fit} - accepted:
        raise unknown("estimator parameter", key, accepted)
    folder = Path(first.out).expanduser() if first.out else default_folder(request)
    return Plan(request, folder, settings)


def _check_until(settings: list[PlannedSetting]) -> None:
    metric = settings[0].options.until.metric
    if metric and any(setting.cohort for setting in settings):
        raise StudyError(
            "until is for simulations: more folds of one cohort do not shrink its standard errors."
        )
    # A function of the user's may return values under any names.
    if metric and metric not in METRICS and not settings[0].scoring.own:
        raise unknown("metric in until,", metric, METRICS)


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
    files = [file for file in (request.study, scenario) if file]
    given, effects = options.data, options.data.get("effects")
    built_in = plugin.target in (Simulation, Planted)
    if built_in and isinstance(effects, str) and {".", ":"} & set(effects):
        effects, code = load_effects(effects, files)
        given, plugin = given | {"effects": effects}, plugin._replace(code=plugin.code | code)
    with chdir(home):
        generator, sample = _try_generator(
            plugin.target, replace(options, data=given), scenario.stem
        )
    truth, cohort = sample.truth, None
    if truth is None:
        options = replace(options, n=generator.n, p=generator.p)
        cohort = {"outcome": sample.outcome, "events": generator.events, "folds": generator.folds}
        if generator._procedure.screen is not None:
            plugin = plugin._replace(code=plugin.code | fingerprint([SCREENING]))
    methods, notes = _plan_methods(options, sample, [*request.folders, scenario.parent], load)
    if truth is None:
        # For many cohorts at once, the account of what was dropped would bury the rest.
        told = generator.notes + (generator.dropped if len(request.settings) == 1 else [])
        notes += [f"{scenario.stem}: {note}" for note in told]
    remarks = [] if options.generator.startswith("sivc_study.") else [summary_line(plugin.target)]
    patients = getattr(generator, "_rows_to_draw_from", None)
    if patients and options.n > patients:
        remarks.append(
            f"The cohort has {patients:,} patients, so a data set of {options.n:,} repeats them, "
            "each time with a new outcome."
        )
        notes.append(f"{scenario.stem}: {remarks[-1]}")
    watched = METRICS.get(options.until.metric or "")
    if watched and watched.on_request and watched.name not in options.metrics:
        options = replace(options, metrics=[*options.metrics, watched.name])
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
            Job(
                key,
                fit_key,
                source_key,
                as_loaded(code),
                pickled_source,
                payload,
                options.keep_models,
            )
        )

    papers = [Simulation(outcome) for outcome in ("gaussian", "cox") if outcome == scenario.stem]
    functions = truth.functions if truth else {}
    return PlannedSetting(
        columns=setting_columns(scenario, options, request.design.factors, plugin.target, methods),
        options=options,
        methods=methods,
        jobs=jobs,
        is_papers=generator in papers and (options.n, options.validation_n) == (500, 5000),
        signals=dict(truth.effect_type) if truth else {},
        grid=grid,
        functions={name: np.broadcast_to(g(grid), grid.shape) for name, g in functions.items()},
        beta=true_direction(sample),
        cohort=cohort,
        notes=notes,
        remarks=remarks,
        source=source,
        scoring=scoring,
        changed=changed_options(request, scenario, options),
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
        stop = "" if reason.endswith((".", "?")) else "."
        raise StudyError(f"Scenario {scenario}: {reason}{stop}") from error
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
