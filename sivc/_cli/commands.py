"""One function for each command."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import ExitStack
from copy import deepcopy
from dataclasses import replace
from pathlib import Path

from sivc._analysis.cohort import Cohort, read_cohort
from sivc._analysis.data_types import labelled_types
from sivc._analysis.fit import LEVEL
from sivc._analysis.methods import LoadedMethod, choose_method, load_method, methods_to_compare
from sivc._analysis.predict import Asked, read_contrast
from sivc._analysis.predict import predict as predict_files
from sivc._analysis.request import PROTOCOLS, Procedure, Roles
from sivc._analysis.settings import hints_from, procedure_from, roles_from
from sivc._analysis.tcga import PROCEDURES, read_tcga
from sivc._atomic import write_atomically
from sivc._catalog.methods import OWN_METHODS, PREFERRED
from sivc._cli.console import Console
from sivc._cli.example import example_files
from sivc._cli.folder import COMPARE_FILES, FIT_FILES, claimed, refuse_overwriting, write_folder
from sivc._cli.results import deliver, run_comparison, run_fit
from sivc._evaluation.models import takes_weights
from sivc._messages import InputError, counted, listing
from sivc._spreadsheet import csv_text
from sivc._storage.model_file import read_model
from sivc._tables.files import parse_address
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints


def fit(options: Namespace) -> None:
    settings = vars(options)
    roles, procedure, hints = roles_from(settings), procedure_from(settings), hints_from(settings)
    ledger, console = Ledger(), Console(options.quiet)
    with claimed(options.out, FIT_FILES, _inputs(options)):
        cohort = _read(options, roles, ledger, console)
        method = choose_method(options.method, cohort.outcome.family, cohort.roles, procedure)
        _announce(cohort, ledger, console)
        reading, procedure = cohort.reading(hints), _with_types(procedure, cohort, options.files)
        output = run_fit(cohort, method, procedure, reading, options, ledger, console)
        deliver(options.out, {".": output})


def compare(options: Namespace) -> int:
    roles, procedure = roles_from(vars(options)), procedure_from(vars(options))
    ledger, console = Ledger(), Console(options.quiet)
    with claimed(options.out, COMPARE_FILES, _inputs(options)):
        cohort = _read(options, roles, ledger, console)
        methods = _methods(options, cohort, procedure)
        _announce(cohort, ledger, console)
        protocol, procedure = options.protocol, _with_types(procedure, cohort, options.files)
        output = run_comparison(cohort, methods, procedure, protocol, options, ledger, console)
        return deliver(options.out, {".": output})


def predict(options: Namespace) -> None:
    if options.level and not (options.intervals or options.contrast):
        raise InputError("--level is for --intervals or --contrast, and neither is given.")
    saved, hints, ledger = read_model(options.model), hints_from(vars(options)), Ledger()
    console = Console(options.quiet)
    hints = replace(
        hints,
        ids=(*hints.ids, *saved.reading.ids),
        missing=(*hints.missing, *saved.reading.missing),
        sample_types=options.sample_types or saved.reading.sample_types or hints.sample_types,
        repeated_features=hints.repeated_features or saved.reading.repeated_features,
    )
    if options.out:
        refuse_overwriting(options.out, [options.model, *_inputs(options)])
    contrast = None if options.contrast is None else read_contrast(options.contrast, saved)
    asked = Asked(options.times or (), options.level or LEVEL, options.intervals, contrast)
    table = predict_files(saved, options.files, hints, asked, ledger)
    if contrast:
        first, second = (f"{contrast.name}={label}" for label in contrast.values)
        console.progress(f"Each difference is that under {second} less that under {first}.")
    console.account(ledger)
    if options.out:
        write_atomically(options.out, csv_text(table))
        console.progress(f"Wrote {counted(len(table), 'prediction')} to {options.out}.")
    else:
        sys.stdout.write(csv_text(table))
        sys.stdout.flush()


def tcga(options: Namespace) -> int:
    ledger, console = Ledger(), Console(options.quiet)
    with claimed(options.out), ExitStack() as subfolders:
        console.progress(f"Reading {options.folder} ...")
        cohort = read_tcga(options.cohort, options.folder, ledger)
        _announce(cohort, ledger, console)
        procedure = replace(PROCEDURES[options.cohort], seed=options.seed)
        methods, reading = _methods(options, cohort, procedure), cohort.reading(Hints())
        fits = {f"fit-{method.spec.name}": method for method in methods if method.spec in PREFERRED}
        protocols = {f"compare-{p}": p for p in PROTOCOLS if options.protocol in (p, "both")}
        for name in (*fits, *protocols):
            files = FIT_FILES if name in fits else COMPARE_FILES
            subfolders.enter_context(claimed(options.out / name, files))
        outputs = {}
        for name, method in fits.items():
            own = deepcopy(ledger)
            outputs[name] = run_fit(cohort, method, procedure, reading, options, own, console)
        for name, protocol in protocols.items():
            own = deepcopy(ledger)
            outputs[name] = run_comparison(
                cohort, methods, procedure, protocol, options, own, console
            )
        return deliver(options.out, outputs)


def example(options: Namespace) -> None:
    files = example_files()
    with claimed(options.folder):
        for name, content in files.items():
            path = options.folder / name
            if path.exists() and path.read_bytes() != content:
                raise InputError(f"{path} exists, and is not the example. Choose another folder.")
        write_folder(options.folder, files)
    print(f"Wrote simulated data to {options.folder}: {', '.join(files)}.")


def _inputs(options: Namespace) -> list[Path]:
    return [parse_address(file).path for file in options.files]


def _read(options: Namespace, roles: Roles, ledger: Ledger, console: Console) -> Cohort:
    console.progress(f"Reading {', '.join(options.files)} ...")
    settings = vars(options)
    return read_cohort(options.files, roles, hints_from(settings), ledger, procedure_from(settings))


def _announce(cohort: Cohort, ledger: Ledger, console: Console) -> None:
    console.account(ledger)
    print(f"{cohort.outcome.describe(cohort.y)}.")
    print(f"{counted(len(cohort.features), 'feature')}: {listing(cohort.features, 8)}.", flush=True)


def _methods(options: Namespace, cohort: Cohort, procedure: Procedure) -> list[LoadedMethod]:
    specs = list(dict.fromkeys(options.methods or OWN_METHODS))
    if cohort.roles.weights and not options.methods:
        loaded = (load_method(spec, cohort.outcome.family) for spec in specs)
        specs = [method.spec for method in loaded if method and takes_weights(method.target)]
    return methods_to_compare(specs, cohort.outcome.family, cohort.roles, procedure)


def _with_types(procedure: Procedure, cohort: Cohort, files: Sequence[str]) -> Procedure:
    """Offer the files' labels to the estimators. Unlike a flag, they rule out no method."""
    types = labelled_types(cohort.features, files)
    if types is None:
        return procedure
    return replace(procedure, parameters={**procedure.parameters, "data_types": types})
