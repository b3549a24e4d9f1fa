"""The plan of a run: its cells, and for each method in a cell a job with its key."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

import cloudpickle

from sivc._messages import InputError, repeated

from .._errors import StudyError, describe, unknown
from .._scenarios.dataset import Dataset
from .._scenarios.simulation import Simulation
from .._scenarios.stream import Array
from .._work import replicate
from .._work.fingerprint import Fingerprint, fingerprint
from .._work.metrics import plot_grid
from .._work.replicate import Design, Job
from .compose import Point, Request
from .keys import key_of
from .methods import Method, as_text, resolve_method
from .names import default_folder
from .plugins import Plugin, load_plugin, parameters
from .schema import WHOLE_RUN, Settings


@dataclass(frozen=True)
class Cell:
    """One setting of a study. `columns` identifies it in the tables; `jobs` follow `methods`."""

    columns: dict[str, Any]
    settings: Settings
    methods: list[Method]
    jobs: list[Job]
    is_papers: bool
    signals: dict[str, str]
    grid: Array
    functions: dict[str, Array]


@dataclass(frozen=True)
class Plan:
    request: Request
    folder: Path
    cells: list[Cell]

    @property
    def settings(self) -> Settings:
        """For the keys that hold for the whole run."""
        return self.cells[0].settings

    @property
    def replicates(self) -> range:
        first = self.settings.first_replicate
        return range(first, first + self.settings.replicates)


def make_plan(request: Request) -> Plan:
    """Check everything that can be checked without fitting, and key the work."""
    first = request.points[0].settings
    for key in set(WHOLE_RUN) - {"methods", "study"}:
        if any(getattr(point.settings, key) != getattr(first, key) for point in request.points):
            raise StudyError(f"The scenarios disagree on {key}: give it on the command line.")
    load, scoring = cache(load_plugin), fingerprint([replicate.__name__])
    cells = [_make_cell(point, request, load, scoring) for point in request.points]
    if len({tuple(cell.columns.values()) for cell in cells}) < len(cells):
        raise StudyError("The sweep names one setting twice: remove the repeated value.")
    accepted = {name for cell in cells for method in cell.methods for name in method.accepts}
    for key in {key for cell in cells for key in cell.settings.fit} - accepted:
        raise unknown("estimator parameter", key, accepted)
    folder = Path(first.out).expanduser() if first.out else default_folder(request)
    return Plan(request, folder, cells)


def _make_cell(
    point: Point, request: Request, load: Callable[[str, Path], Plugin], scoring: Fingerprint
) -> Cell:
    settings, scenario = point.settings, point.scenario
    plugin = load(settings.generator, scenario)
    generator, sample = _try_generator(plugin.target, settings, scenario.stem)
    folders = [*request.folders, scenario.parent]
    methods = [resolve_method(m, settings.fit, sample, folders, load) for m in settings.methods]
    if twice := repeated(method.name for method in methods):
        raise StudyError(f"Two methods are called {twice[0]}: drop one, or give it a name.")

    grid = plot_grid(sample)
    design = Design(generator, settings.n, settings.p, settings.validation_n, grid)
    sizes = [settings.n, settings.p, settings.validation_n]
    design_key = key_of(settings.generator, settings.data, sizes, plugin.code)
    jobs = []
    for method in methods:
        recipe, code = method.recipe, scoring | plugin.code | method.code
        key = key_of(design_key, method.estimator, recipe.params, recipe.outcome, code)
        jobs.append(Job(key, design_key, code, _pickled(design, recipe, name=method.name)))

    swept = {k: as_text(v) for k, v in point.swept.items() if k not in ("scenario", "p")}
    papers = [Simulation(outcome) for outcome in ("gaussian", "cox") if outcome == scenario.stem]
    return Cell(
        columns={"scenario": scenario.stem, "p": settings.p, **swept},
        settings=settings,
        methods=methods,
        jobs=jobs,
        is_papers=generator in papers and (settings.n, settings.validation_n) == (500, 5000),
        signals=dict(sample.truth.effect_type),
        grid=grid,
        functions={name: g(grid) + 0 * grid for name, g in sample.truth.functions.items()},
    )


def _try_generator(
    target: Callable[..., Any], settings: Settings, scenario: str
) -> tuple[Callable[..., Dataset], Dataset]:
    """Bind the `data` settings, and draw once, so that a mistake stops the run at its start."""
    accepts, takes_any = parameters(target)
    accepts = [name for name in accepts if name not in ("n", "p", "seed")]
    for key in settings.data:
        if key not in accepts and not takes_any:
            raise unknown("data setting", key, accepts)
    try:
        data = settings.data
        generator: Any = target(**data) if inspect.isclass(target) else partial(target, **data)
        sample = generator(n=settings.n, p=settings.p, seed=0)
    except Exception as error:
        reason = str(error) if type(error) in (ValueError, InputError) else describe(error)
        raise StudyError(f"Scenario {scenario}: {reason.rstrip('.')}.") from error
    if not isinstance(sample, Dataset):
        raise StudyError(f"{settings.generator} must return a sivc_study.Dataset.")
    return generator, sample


def _pickled(*objects: Any, name: str) -> bytes:
    try:
        return cloudpickle.dumps(objects)
    except Exception as error:
        raise StudyError(
            f"The method {name} or its generator cannot be sent to a worker ({describe(error)}). "
            "Open files and connections inside fit, not when the module is imported."
        ) from error
