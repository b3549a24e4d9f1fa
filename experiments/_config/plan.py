"""The plan of a run: its settings, and for each method in a setting a job with its key."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

import cloudpickle
import numpy as np

from sivc._evaluation.models import parameters
from sivc._messages import InputError, describe, repeated

from .._errors import StudyError, as_study_errors, unknown
from .._scenarios.dataset import Dataset
from .._scenarios.simulation import Simulation
from .._scenarios.stream import Array
from .._work import replicate
from .._work.fingerprint import Fingerprint, fingerprint
from .._work.grid import plot_grid
from .._work.replicate import DataSource, Job
from .compose import ComposedSetting, Request
from .keys import key_of
from .methods import PlannedMethod, as_text, resolve_method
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
    for key in set(WHOLE_RUN) - {"methods", "study"}:
        if any(
            getattr(composed.options, key) != getattr(first, key) for composed in request.settings
        ):
            raise StudyError(f"The scenarios disagree on {key}: give it on the command line.")
    load, scoring = cache(load_plugin), fingerprint([replicate.__name__])
    settings = [_plan_setting(composed, request, load, scoring) for composed in request.settings]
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
    composed: ComposedSetting, request: Request, load: Callable[..., Plugin], scoring: Fingerprint
) -> PlannedSetting:
    options, scenario = composed.options, composed.scenario
    plugin = load(options.generator, scenario)
    generator, sample = _try_generator(plugin.target, options, scenario.stem)
    folders = [*request.folders, scenario.parent]
    methods = [resolve_method(m, options.fit, sample, folders, load) for m in options.methods]
    if twice := repeated(method.name for method in methods):
        raise StudyError(f"Two methods are called {twice[0]}: drop one, or give it a name.")

    grid = plot_grid(sample)
    source = DataSource(generator, options.n, options.p, options.validation_n, grid)
    sizes = [options.n, options.p, options.validation_n]
    source_key = key_of(options.generator, options.data, sizes, plugin.code)
    jobs = []
    for method in methods:
        recipe, code = method.recipe, scoring | plugin.code | method.code
        key = key_of(
            source_key, method.estimator, recipe.params, recipe.outcome, recipe.uses_features, code
        )
        jobs.append(Job(key, source_key, code, _pickled(source, recipe, name=method.name)))

    swept = {k: as_text(v) for k, v in composed.swept.items() if k not in ("scenario", "p")}
    papers = [Simulation(outcome) for outcome in ("gaussian", "cox") if outcome == scenario.stem]
    return PlannedSetting(
        columns={"scenario": scenario.stem, "p": options.p, **swept},
        options=options,
        methods=methods,
        jobs=jobs,
        is_papers=generator in papers and (options.n, options.validation_n) == (500, 5000),
        signals=dict(sample.truth.effect_type),
        grid=grid,
        functions={
            name: np.broadcast_to(g(grid), grid.shape) for name, g in sample.truth.functions.items()
        },
    )


def _try_generator(
    target: Callable[..., Any], options: StudyOptions, scenario: str
) -> tuple[Callable[..., Dataset], Dataset]:
    """Bind the `data` settings, and draw once, so that a mistake stops the run at its start."""
    accepts, takes_any = parameters(target)
    accepts = [name for name in accepts if name not in ("n", "p", "seed")]
    for key in options.data:
        if key not in accepts and not takes_any:
            raise unknown("data setting", key, accepts)
    try:
        data = options.data
        generator: Any = target(**data) if inspect.isclass(target) else partial(target, **data)
        sample = generator(n=options.n, p=options.p, seed=0)
    except Exception as error:
        reason = str(error) if type(error) in (ValueError, InputError) else describe(error)
        raise StudyError(f"Scenario {scenario}: {reason.rstrip('.')}.") from error
    if not isinstance(sample, Dataset):
        raise StudyError(f"{options.generator} must return a sivc_study.Dataset.")
    return generator, sample


def _pickled(*objects: Any, name: str) -> bytes:
    try:
        return cloudpickle.dumps(objects)
    except Exception as error:
        raise StudyError(
            f"The method {name} or its generator cannot be sent to a worker ({describe(error)}). "
            "Open files and connections inside fit, not when the module is imported."
        ) from error
