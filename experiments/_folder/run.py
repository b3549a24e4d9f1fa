"""A run folder's tables: their columns, reading them and writing them."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from sivc._messages import describe

from .._errors import StudyError
from .agreement import disagreement
from .config_file import read_config, write_config
from .csv_files import read_csv, write_csv

# The metrics that `replicates.csv` always has. Any other gets a column where some fit has it.
_FIRST_METRICS = (
    *("sen", "fdr", "ns", "sen_varying", "fdr_varying", "ns_varying", "any_varying"),
    *("index_alignment", "index_alignment_2", "mse", "c_index", "band_coverage"),
)
# Every table starts with `scenario, p` and ends with a column for each other swept setting.
COLUMNS = {
    "replicates": [
        *("replicate", "method", "weighted", *_FIRST_METRICS),
        *("converged", "seconds", "error", "warnings"),
    ],
    "summary": ["method", "weighted", "metric", "value", "mcse", "replicates"],
    "differences": [
        *("method", "weighted", "method_versus", "weighted_versus", "metric"),
        *("value", "mcse", "lower", "upper", "replicates"),
    ],
    "comparison": ["method", "weighted", "metric", "published", "value", "mcse", "within"],
    "selection": ["method", "weighted", "feature", "truth", "selected", "selected_varying"],
    "g_functions": ["method", "weighted", "feature", "t", "truth", "value", "lower", "upper"],
    "warnings": ["method", "category", "count", "replicates", "example"],
    "estimates": ["replicate", "method", "weighted", "name", "truth", "value", "lower", "upper"],
    "performance": [
        *("method", "weighted", "estimand", "name", "t", "measure"),
        *("value", "mcse", "replicates"),
    ],
    "realised": ["quantity", "value", "lowest", "highest"],
}
_NOT_IN_FORMAT_1 = ("estimates", "performance", "realised")
RECORD = [*(f"{name}.csv" for name in COLUMNS), "config.yaml"]
FILES = [
    *RECORD,
    *("table.md", "table.tex", "g_functions.png", "g_functions.pdf", "report.html"),
    *("gains.csv", "standings.md"),
]


@dataclass(frozen=True)
class Run:
    """A finished study, as its folder holds it. Each table is the CSV file of the same name.

    Attributes
    ----------
    folder : Path
        Where it is.
    config : dict
        The content of `config.yaml`.
    replicates : DataFrame
        Every metric for each replicate, method and stage; failed fits have an `error`.
    summary : DataFrame
        Means, with Monte Carlo standard errors.
    differences : DataFrame
        Paired differences between methods, with 95 % intervals.
    comparison : DataFrame
        Means beside the published ones.
    selection : DataFrame
        How often each feature was selected.
    g_functions : DataFrame
        True and estimated coefficient functions.
    warnings : DataFrame
        The warnings of each method, counted.
    estimates : DataFrame
        Each replicate's estimate of β, with its 90 % interval if the method gives one.
    performance : DataFrame
        Bias, empirical standard error, coverage and integrated squared error of β and the curves.
    realised : DataFrame
        The censoring and the signal to noise that the data sets turned out to have.

    References
    ----------
    - Morris, White and Crowther (2019). Using simulation studies to evaluate statistical methods.
      Statistics in Medicine 38, 2074–2102.
    - The manual's page ``docs/run-folders.md``, which lists the columns of each table.

    Examples
    --------
    >>> run = run_study("p=20", "replicates=2", "methods=[main]")  # doctest: +SKIP
    >>> run.summary.query("metric == 'mse'")  # doctest: +SKIP
    """

    folder: Path
    config: dict[str, Any] = field(repr=False)
    replicates: pd.DataFrame = field(repr=False)
    summary: pd.DataFrame = field(repr=False)
    differences: pd.DataFrame = field(repr=False)
    comparison: pd.DataFrame = field(repr=False)
    selection: pd.DataFrame = field(repr=False)
    g_functions: pd.DataFrame = field(repr=False)
    warnings: pd.DataFrame = field(repr=False)
    estimates: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    performance: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    realised: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)


def load_run(folder: str | Path) -> Run:
    """Read a run folder.

    Parameters
    ----------
    folder : str or Path
        What a run had as `out`, or one of the folders under its `earlier/`.

    Raises
    ------
    StudyError
        If the folder is not a run's, is damaged, or comes from a later format.

    Examples
    --------
    >>> load_run("results/paper").comparison.within.mean()  # doctest: +SKIP
    """
    folder = Path(folder)
    config = read_config(folder)
    if config is None:
        raise StudyError(f"{folder} holds no finished run: its config.yaml is missing or damaged.")
    swept, tables = swept_columns(config), {}
    for name in COLUMNS:
        path = folder / f"{name}.csv"
        if config["format"] == 1 and name in _NOT_IN_FORMAT_1 and not path.exists():
            tables[name] = pd.DataFrame(columns=["scenario", "p", *COLUMNS[name], *swept])
            continue
        try:
            text = [*swept, "truth"] if name == "selection" else swept
            table = read_csv(path, text)
            tables[name] = table[_columns(name, table, swept)]
        except (OSError, ValueError, KeyError) as error:
            raise StudyError(
                f"{path} is damaged ({describe(error)}). Run the study again: it reuses its fits."
            ) from None
    if fault := disagreement(config, tables["replicates"], tables["summary"]):
        raise StudyError(f"{folder} is damaged: {fault}. Run the study again: it reuses its fits.")
    return Run(folder, config, **tables)


def swept_columns(config: dict[str, Any]) -> list[str]:
    return [key for key in config["cells"][0]["setting"] if key not in ("scenario", "p")]


def metric_columns(replicates: pd.DataFrame) -> list[str]:
    """The metrics of a table of replicates that has no columns for its setting."""
    return [*_FIRST_METRICS, *replicates.columns.difference(COLUMNS["replicates"], sort=False)]


def _columns(name: str, table: pd.DataFrame, swept: list[str]) -> list[str]:
    fixed = ["scenario", "p", *COLUMNS[name]]
    further = table.columns.difference([*fixed, *swept], sort=False) if name == "replicates" else ()
    return [*fixed, *further, *swept]


def write_run(folder: Path, config: dict[str, Any], tables: dict[str, pd.DataFrame]) -> Run:
    swept = swept_columns(config)
    for name in COLUMNS:
        table = tables[name].reindex(columns=_columns(name, tables[name], swept))
        write_csv(folder / f"{name}.csv", table)
    write_config(folder, config)
    return load_run(folder)
