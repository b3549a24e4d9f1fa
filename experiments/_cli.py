"""`sivc-study`, which `run.py` also starts."""

import argparse
import atexit
import gc
import shlex
import sys
import textwrap
from collections.abc import Sequence
from dataclasses import asdict
from importlib import metadata
from pathlib import Path

import pandas as pd
import yaml

from sivc._messages import counted

from ._config.compose import compose_request
from ._config.files import choices
from ._config.methods import method_names
from ._config.plan import Plan, make_plan
from ._errors import StudyError
from ._folder.run import Run
from ._output.tables import as_text
from ._output.view import SettingResults, settings_of
from ._runner import rebuild, run_plan
from ._work.replicate import Task, execute

_HELP = """\
examples:
  %(prog)s scenario=cox p=100
  %(prog)s scenario=gaussian p=50 replicates=10 'methods=[proposed,main]' n_jobs=2 out=my-run
  %(prog)s -m scenario=gaussian,cox data.signal=0.5,1
  %(prog)s 'methods=[proposed,{method:proposed,penalty:scad}]'
  %(prog)s study=paper

settings (defaults in brackets):
  scenario [gaussian]   a name below, or the path of a YAML file
  methods               a list of names below, paths of YAML files, or variants in braces
  metrics               further metrics: names such as brier, or your own as module.function
  cohorts               a folder of real cohorts, each of which becomes a scenario
  study                 a name below, or the path of a YAML file
  n [500], p [100]      rows and features
  replicates [100], first_replicate [1], validation_n [5000]
  data.NAME             a parameter of the generator: signal, correlation, censoring, beta, ...
  fit.NAME              a parameter of the estimators: criterion, knots, penalty, fdr, ...
  n_jobs [-1]           worker processes; -1 is one for each core
  parallel [local]      or dask, with parallel.address; or slurm, with parallel.jobs
  out                   the run's folder [results/runs/, under a name made of the settings]

A run resumes: it computes only what its folder lacks. The exit status is 1 if a fit failed,
and 2 if the request is wrong.
"""
_MOST_FAILURES = 5


def main(arguments: Sequence[str] | None = None) -> int:
    # Collecting garbage among the imports, during the run and at its end, takes half a second.
    gc.freeze()
    atexit.register(gc.freeze)
    parser = _parser()
    options = parser.parse_intermixed_args(arguments)
    if options.rebuild and (options.settings or options.cfg):
        parser.error("--rebuild takes a folder and no settings")
    try:
        if options.rebuild:
            return _present(rebuild(options.rebuild), None)
        words = options.settings
        if options.replay is not None:
            words = [*words, f"first_replicate={options.replay}", "replicates=1"]
        plan = make_plan(compose_request(words, allow_sweep=options.multirun))
        if options.cfg:
            _show_settings(plan)
            return 0
        if options.replay is None:
            return _present(run_plan(plan), [*["-m"] * options.multirun, *words])
    except StudyError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except OSError as error:
        print(f"error: {error}. Finished fits are kept; run again to resume.", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("\nStopped. Finished fits are kept; run again to resume.", file=sys.stderr)
        return 130
    _replay(plan)
    return 0


def _parser() -> argparse.ArgumentParser:
    groups = {
        "scenarios": choices("scenario"),
        "real cohorts": choices("cohort"),
        "methods": method_names(),
        "studies": choices("study"),
    }
    names = [
        textwrap.fill(
            f"{title}: {', '.join(group)}", 96, subsequent_indent="  ", break_on_hyphens=False
        )
        for title, group in groups.items()
    ]
    parser = argparse.ArgumentParser(
        description="Run a simulation study of single-index varying-coefficient models.",
        epilog="\n".join([_HELP, *names]),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("settings", nargs="*", metavar="key=value", help="see below")
    add("-m", "--multirun", action="store_true", help="sweep over comma-separated values")
    add("--cfg", choices=["job"], help="print the resolved settings, and run nothing")
    add("--replay", type=int, metavar="R", help="run replicate R in this process; write nothing")
    add("--rebuild", type=Path, metavar="FOLDER", help="remake a run's tables, figures and report")
    add("--version", action="version", version=f"sivc {metadata.version('sivc')}")
    return parser


def _present(run: Run, words: list[str] | None) -> int:
    """Print the table and any failures. `words` is the command, if it has just fitted."""
    settings = settings_of(run)
    print(as_text(settings))
    print(f"\nThe report is {run.folder / 'report.html'}.")
    failures = [(setting, row) for setting in settings for row in setting.failures]
    if not failures or words is None:
        return 0
    count = sum(len(failure.replicates) for _, failure in failures)
    lines = [f"\n{counted(count, 'fit')} failed, and the next run will try again:"]
    for setting, (method, error, replicates) in failures[:_MOST_FAILURES]:
        lines.append(f"  {setting.title}: {method}, {len(replicates)} times: {error}")
    setting, failure = failures[0]
    replay = [*words, *_narrowed(run, setting), "--replay", str(failure.replicates[0])]
    lines.append(f"For a traceback: sivc-study {shlex.join(replay)}")
    print("\n".join(lines), file=sys.stderr)
    return 1


def _narrowed(run: Run, setting: SettingResults) -> list[str]:
    """The words that pick one setting out of a sweep."""
    words = []
    for key, values in run.config["sweep"].items():
        value = setting.columns[key]
        if key == "scenario":
            value = next(name for name in values if Path(name).stem == value)
        words.append(f"{key}={'null' if value == 'none' and None in values else value}")
    return words


def _show_settings(plan: Plan) -> None:
    documents = [asdict(setting.options) | {"out": str(plan.folder)} for setting in plan.settings]
    print(yaml.safe_dump_all(documents, sort_keys=False, allow_unicode=True), end="")


def _replay(plan: Plan) -> None:
    """Fit here, so that warnings, tracebacks and debuggers all reach the user."""
    for setting in plan.settings:
        columns = {}
        for method, job in zip(setting.methods, setting.jobs, strict=True):
            result = execute(Task(job, plan.replicates[0]))
            for row in result.rows:
                stage = "weighted" if row["weighted"] else "unweighted"
                columns[method.name, stage] = row["metrics"] | {"seconds": result.seconds}
        print(*(f"{key}={value}" for key, value in setting.columns.items()), end=" ")
        print(f"replicate={plan.replicates[0]}")
        print(pd.DataFrame(columns).to_string(float_format="{:.4f}".format, na_rep="-"))
