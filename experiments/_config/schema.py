"""The typed options of a study. Their defaults are in `conf/config.yaml`."""

from dataclasses import dataclass, field
from typing import Any

from omegaconf import MISSING

from .._errors import StudyError, unknown

# One value of these serves a whole run, so they cannot be swept.
WHOLE_RUN = (
    *("replicates", "first_replicate", "methods", "metrics", "keep_models", "cohorts"),
    *("n_jobs", "parallel", "out", "study", "timeout", "until", "tables", "figures"),
)
FIGURES = ("functions", "sweeps", "lollipop", "boxes", "nested_loop", "zip")


@dataclass
class Parallel:
    backend: str = MISSING
    address: str | None = None
    jobs: int = 1
    cluster: dict[str, Any] = field(default_factory=dict)
    patience: float = 60


@dataclass
class Until:
    """Add replicates until every method's `metric` has a standard error of at most `mcse`."""

    metric: str | None = None
    mcse: float | None = None
    max_replicates: int = 1000


@dataclass
class StudyOptions:
    n: int = MISSING
    p: int = MISSING
    replicates: int = MISSING
    first_replicate: int = MISSING
    validation_n: int = MISSING
    methods: list[Any] = MISSING
    generator: str = MISSING
    data: dict[str, Any] = field(default_factory=dict)
    fit: dict[str, Any] = field(default_factory=dict)
    n_jobs: int = MISSING
    parallel: Parallel = field(default_factory=Parallel)
    out: str | None = None
    timeout: float | None = None
    until: Until = field(default_factory=Until)
    tables: dict[str, Any] = field(default_factory=dict)
    figures: list[str] | None = None
    metrics: list[str] = field(default_factory=list)
    keep_models: bool = MISSING
    cohorts: str | None = None


def check_ranges(options: StudyOptions) -> None:
    # Replicate 0 would be the validation set.
    least = {"n": 20, "p": 1, "replicates": 1, "first_replicate": 1, "validation_n": 2}
    for key, bound in least.items():
        if getattr(options, key) < bound:
            raise StudyError(f"{key}={getattr(options, key)} is too small: use {bound} or more.")
    if options.first_replicate + options.replicates > 10**9:
        raise StudyError("Replicates are numbered below 1,000,000,000: ask for fewer or earlier.")
    if options.n_jobs == 0:
        raise StudyError("n_jobs=0 leaves no worker: use 1 or more, or -1 for one on each core.")
    if not options.methods:
        raise StudyError("methods is empty: name at least one, as in 'methods=[proposed]'.")
    if options.parallel.backend not in ("local", "dask", "slurm"):
        raise StudyError("parallel.backend must be local, dask or slurm.")
    if options.parallel.address and options.parallel.backend != "dask":
        raise StudyError("parallel.address needs parallel=dask.")
    if options.parallel.jobs < 1:
        raise StudyError("parallel.jobs must be 1 or more.")
    if options.timeout is not None and not 0 < options.timeout < 10**8:
        raise StudyError("timeout is the seconds that one fit may take: use a number above 0.")
    for name in options.figures or ():
        if name not in FIGURES:
            raise unknown("figure", name, FIGURES)
    until = options.until
    if (until.metric is None) != (until.mcse is None) or not (until.mcse is None or until.mcse > 0):
        raise StudyError(
            "until needs a metric and a target above 0: until.metric=mse until.mcse=0.01."
        )
    if until.metric and until.max_replicates < options.replicates:
        raise StudyError(
            f"until.max_replicates is less than one batch (replicates={options.replicates}). "
            "Raise the one or lower the other."
        )
