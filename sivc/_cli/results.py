"""Running a fit or a comparison, printing its result and writing its folder."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from sivc._analysis.cohort import Cohort
from sivc._analysis.compare import compare
from sivc._analysis.contrasts import difference_table, selection_table, summary_table
from sivc._analysis.fit import CohortFit, fit_cohort
from sivc._analysis.methods import LoadedMethod
from sivc._analysis.request import Procedure
from sivc._cli.console import Console
from sivc._cli.folder import COMPARE_FILES, FIT_FILES, REPORT, write_folder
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
    """Fit, write the folder, and print the selected features."""
    # matplotlib is slow to import, and `predict` and `--help` do without it.
    from sivc._report.fit_report import fit_report

    console.progress(f"Fitting the {method.spec.name} estimator ({cohort.outcome.family.name}) ...")
    fit = fit_cohort(cohort, method, procedure, ledger, n_jobs=options.jobs)
    model = model_text(Saved(fit.prepared.steps, fit.estimator, reading))
    contents = (fit.effects(), fit.index(), fit.linear(), ledger.to_frame(), model)
    write_folder(folder, dict(zip(FIT_FILES, contents, strict=True)))
    write_folder(folder, {REPORT: fit_report(fit, ledger, options.command_line)})
    _print_fit(fit)
    console.account(ledger)
    print(f"Open {folder / REPORT}; the tables and model.json are beside it.", flush=True)


def _print_fit(fit: CohortFit) -> None:
    effects = fit.effects()
    selected = effects[effects["effect_type"] != "zero"]
    if fit.method.uses_features:
        print(f"\nSelected {len(selected)} of {counted(len(effects), 'feature')}.")
    else:
        print("\n" + fit.linear().to_string(index=False, float_format="{:.3g}".format))
    if len(selected):
        print(selected.iloc[:20, :5].to_string(index=False, float_format="{:.3g}".format))
    if len(selected) > 20:
        print("... and the rest in effects.csv")
    for _, index in fit.index().query("identified").groupby("index"):
        terms = zip(index["loading"], index["variable"], strict=True)
        print("Index (standardized):", *(f"{beta:+.2f} {name}" for beta, name in terms if beta))
    print(flush=True)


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
