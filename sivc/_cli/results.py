"""Running a fit or a comparison, writing its folder and printing its result."""

from argparse import Namespace
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from sivc._analysis.cohort import Cohort
from sivc._analysis.compare import compare
from sivc._analysis.contrasts import difference_table, selection_table, summary_table
from sivc._analysis.fit import LEVEL, fit_cohort
from sivc._analysis.library import library_messages
from sivc._analysis.methods import LoadedMethod
from sivc._analysis.request import Procedure
from sivc._analysis.validation import FOLDS, REPEATS, validate
from sivc._cli.console import Console
from sivc._cli.folder import REPORT, Content, write_folder
from sivc._messages import counted
from sivc._storage.model_file import model_text
from sivc._storage.saved import Reading, Saved
from sivc._tables.ledger import Ledger


class Output(NamedTuple):
    """A folder's files, and what to print once they are written."""

    files: Mapping[str, Content]
    show: Callable[[], None]
    beside_report: str
    failed: bool = False


def deliver(folder: Path, outputs: Mapping[str, Output]) -> int:
    """Write the outputs, each to its subfolder, and print them. The status is 1 if a fit failed."""
    write_folder(
        folder,
        {
            Path(subfolder, name).as_posix(): content
            for subfolder, output in outputs.items()
            for name, content in output.files.items()
        },
    )
    for subfolder, output in outputs.items():
        output.show()
        print(
            f"Open {folder / subfolder / REPORT}; {output.beside_report} are beside it.", flush=True
        )
    return int(any(output.failed for output in outputs.values()))


def run_fit(
    cohort: Cohort,
    method: LoadedMethod,
    procedure: Procedure,
    reading: Reading,
    options: Namespace,
    ledger: Ledger,
    console: Console,
) -> Output:
    # matplotlib is slow to import, and `predict` and `--help` do without it.
    from sivc._cli.fit_summary import print_fit
    from sivc._report.fit_report import fit_report

    console.progress(f"Fitting the {method.spec.name} estimator ({cohort.outcome.family.name}) ...")
    level = getattr(options, "level", LEVEL)
    fit = fit_cohort(cohort, method, procedure, ledger, level, n_jobs=options.jobs)
    model = model_text(Saved(fit.prepared.steps, fit.estimator, reading))
    with library_messages(ledger):
        tables = fit.tables()
    files: dict[str, Content] = {**tables, "accounting.csv": ledger.to_frame(), "model.json": model}
    validation = None
    if getattr(options, "validate", False):
        console.progress(f"Cross-validating, with {FOLDS * REPEATS} more fits ...")
        progress = partial(console.bar, total=FOLDS * REPEATS)
        validation = validate(
            cohort, method, procedure, ledger, level=level, jobs=options.jobs, progress=progress
        )
    files["cross_validation.csv"] = validation.scores if validation else None
    files[REPORT] = fit_report(fit, validation, ledger, options.command_line)

    def show() -> None:
        print_fit(fit, validation)
        console.account(ledger)

    return Output(files, show, "the tables and model.json")


def run_comparison(
    cohort: Cohort,
    methods: Sequence[LoadedMethod],
    procedure: Procedure,
    protocol: str,
    options: Namespace,
    ledger: Ledger,
    console: Console,
) -> Output:
    from sivc._report.compare_report import compare_report

    splits = counted(options.splits, "split")
    console.progress(f"Comparing {counted(len(methods), 'method')} on {splits} ({protocol}) ...")
    comparison = compare(
        cohort,
        methods,
        procedure,
        protocol=protocol,
        splits=options.splits,
        jobs=options.jobs,
        ledger=ledger,
        progress=lambda results: console.bar(results, options.splits),
    )
    summary = summary_table(comparison)
    tables = {
        "splits.csv": comparison.splits,
        "summary.csv": summary,
        "differences.csv": difference_table(comparison),
        "selection.csv": selection_table(comparison),
    }
    files: dict[str, Content] = {name: t.assign(protocol=protocol) for name, t in tables.items()}
    files["accounting.csv"] = ledger.to_frame()
    files[REPORT] = compare_report(
        comparison, [m.spec for m in methods], cohort, protocol, ledger, options.command_line
    )

    def show() -> None:
        shown = summary.iloc[:, :7].round({"ns": 1, "ns_varying": 1})
        shown = shown.rename(columns={"ns": "features", "ns_varying": "varying"})
        print("\n" + shown.to_string(index=False, float_format="{:.4g}".format) + "\n", flush=True)
        console.account(ledger)

    return Output(files, show, "the tables", bool(summary["failed"].any()))
