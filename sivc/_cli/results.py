"""Running a fit or a comparison, printing its result and writing its folder."""

from argparse import Namespace
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import numpy as np

from sivc._analysis.cohort import Cohort
from sivc._analysis.compare import compare
from sivc._analysis.contrasts import difference_table, selection_table, summary_table
from sivc._analysis.fit import LEVEL, fit_cohort
from sivc._analysis.library import library_messages
from sivc._analysis.methods import LoadedMethod
from sivc._analysis.request import Procedure
from sivc._analysis.validation import FOLDS, REPEATS, validate
from sivc._cli.console import Console
from sivc._cli.folder import COMPARE_FILES, REPORT, VALIDATION, remove_outputs, write_folder
from sivc._messages import counted
from sivc._storage.model_file import model_text
from sivc._storage.saved import Reading, Saved
from sivc._tables.ledger import Ledger


def run_fit(
    cohort: Cohort,
    method: LoadedMethod,
    procedure: Procedure,
    reading: Reading,
    folder: Path,
    options: Namespace,
    ledger: Ledger,
    console: Console,
) -> None:
    """Fit, write the folder, and print what was found."""
    # matplotlib is slow to import, and `predict` and `--help` do without it.
    from sivc._cli.fit_summary import print_fit
    from sivc._report.fit_report import fit_report

    console.progress(f"Fitting the {method.spec.name} estimator ({cohort.outcome.family.name}) ...")
    fit = fit_cohort(cohort, method, procedure, ledger, n_jobs=options.jobs)
    model = model_text(Saved(fit.prepared.steps, fit.estimator, reading))
    with library_messages(ledger):
        tables = fit.tables()
    # An earlier run's pages go first, so that an interruption cannot leave them beside this fit.
    remove_outputs(folder, [REPORT, VALIDATION])
    write_folder(folder, {**tables, "accounting.csv": ledger.to_frame(), "model.json": model})
    validation = None
    if getattr(options, "validate", False):
        console.progress(f"Cross-validating, with {FOLDS * REPEATS} more fits ...")
        progress = partial(console.bar, total=FOLDS * REPEATS)
        validation = validate(
            cohort, method, procedure, ledger, level=LEVEL, jobs=options.jobs, progress=progress
        )
    if validation:
        write_folder(folder, {VALIDATION: validation.scores})
    write_folder(folder, {REPORT: fit_report(fit, validation, ledger, options.command_line)})
    print_fit(fit, validation)
    console.account(ledger)
    print(f"Open {folder / REPORT}; the tables and model.json are beside it.", flush=True)


def run_comparison(
    cohort: Cohort,
    methods: Sequence[LoadedMethod],
    procedure: Procedure,
    protocol: str,
    folder: Path,
    options: Namespace,
    ledger: Ledger,
    console: Console,
) -> int:
    """Compare, write the folder, and print the summary. The status is 1 if any fit failed."""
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
    tables = [comparison.splits, summary, difference_table(comparison), selection_table(comparison)]
    tables = [*(table.assign(protocol=protocol) for table in tables), ledger.to_frame()]
    write_folder(folder, dict(zip(COMPARE_FILES, tables, strict=True)))
    report = compare_report(
        comparison, [m.spec for m in methods], cohort, protocol, ledger, options.command_line
    )
    write_folder(folder, {REPORT: report})
    shown = summary.iloc[:, :7].round({"ns": 1, "ns_varying": 1})
    shown = shown.rename(columns={"ns": "features", "ns_varying": "varying"})
    print("\n" + shown.to_string(index=False, float_format="{:.4g}".format) + "\n", flush=True)
    console.account(ledger)
    print(f"Open {folder / REPORT}; the tables are beside it.", flush=True)
    return int(np.any(summary["failed"]))
