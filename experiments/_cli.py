"""`sivc-study`, which `run.py` also starts."""

import argparse
import atexit
import gc
import re
import shlex
import sys
import textwrap
from collections.abc import Sequence
from dataclasses import asdict
from importlib import metadata
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from sivc._messages import counted

from ._config.compose import compose_request
from ._config.files import choices
from ._config.methods import method_names
from ._config.plan import Plan, make_plan
from ._errors import StudyError, unknown
from ._folder.run import Run
from ._folder.store import Store
from ._hydra_habits import add_hydra_flags, completion_script, sources, words_of
from ._output.cohort_standings import boards_of
from ._output.cohort_tables import standings_text
from ._output.manuscript import manuscript_table
from ._output.tables import as_text
from ._output.view import settings_of
from ._runner import check_parameters, rebuild, run_plan
from ._running.forecast import forecast
from ._work.replicate import Task, execute

_HELP = """\
examples:
  %(prog)s scenario=cox p=100
  %(prog)s scenario=gaussian p=50 replicates=10 'methods=[proposed,main]' n_jobs=2 out=my-run
  %(prog)s -m scenario=gaussian,cox data.signal=0.5,1
  %(prog)s 'methods=[proposed,{method:proposed,penalty:scad}]'
  %(prog)s study=paper --dry-run
  %(prog)s --table my-run metrics=mse,fdr rows=method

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
  timeout               the wall seconds after which a fit is stopped and counted as failed
  figures=[NAME,...]    draw only these: functions, sweeps, lollipop, boxes, nested_loop, zip
  until.metric, until.mcse, until.max_replicates [1000]
                        add replicates until that metric's standard error is that small
  n_jobs [-1]           worker processes; -1 is one for each core
  parallel [local]      or dask, with parallel.address; or slurm, with parallel.jobs
  out                   the run's folder [results/runs/, under a name made of the settings]

--table takes metrics, methods, rows (one or two of setting, method, metric), caption, label,
width (of the text, in cm), better.METRIC (lower or higher) and format (latex or markdown).

A run resumes: it computes only what its folder lacks. The exit status is 1 if a fit failed,
and 2 if the request is wrong.
"""
_MOST_FAILURES = 5
_TABLE_TEXTS = ("caption", "label", "width", "format")


def main(arguments: Sequence[str] | None = None) -> int:
    # Collecting garbage among the imports, during the run and at its end, takes half a second.
    gc.freeze()
    atexit.register(gc.freeze)
    parser = _parser()
    options = parser.parse_intermixed_args(arguments)
    if options.rebuild and (options.settings or options.cfg):
        parser.error("--rebuild takes a folder and no settings")
    if options.setting is not None and options.replay is None:
        parser.error("--setting picks the setting for --replay, which is not given")
    try:
        if options.shell_completion:
            flags = re.findall(r"(?<= )--[a-z-]+", parser.format_help())
            print(completion_script(options.settings, flags), end="")
            return 0
        if options.rebuild:
            return _present(rebuild(options.rebuild), None)
        if options.table:
            print(manuscript_table(options.table, **_table_arguments(options.settings)), end="")
            return 0
        plan = _plan(options)
        if options.cfg or options.info:
            print(sources(plan.request) if options.info else "", end="")
            _show_settings(plan)
            return 0
        if options.dry_run:
            check_parameters(plan, Store(plan.folder))
            print(forecast(plan))
            return 0
        if options.replay is None:
            again = [*["-m"] * options.multirun, *plan.request.words]
            again += [f"--config-dir={folder}" for folder in options.config_dir]
            return _present(run_plan(plan, options.refit), again)
    except StudyError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except OSError as error:
        print(f"error: {error}. Finished fits are kept; run again to resume.", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print(
            "\nStopped. Finished fits are kept: run again to resume, or see them with --rebuild.",
            file=sys.stderr,
        )
        return 130
    _replay(plan, options.setting)
    return 0


def _plan(options: argparse.Namespace) -> Plan:
    words = words_of(options)
    if options.replay is not None:
        words += [f"first_replicate={options.replay}", "replicates=1"]
    plan = make_plan(compose_request(words, options.multirun, options.config_dir))
    if options.setting is not None and not 1 <= options.setting <= len(plan.settings):
        raise StudyError(f"--setting counts from 1 to {len(plan.settings)} in this study.")
    return plan


def _table_arguments(words: list[str]) -> dict[str, Any]:
    arguments: dict[str, Any] = {}
    for key, _, text in (word.partition("=") for word in words):
        if key in ("metrics", "methods", "rows"):
            arguments[key] = [name.strip(" '\"") for name in text.strip("[]").split(",")]
        elif key in _TABLE_TEXTS:
            arguments[key] = text
        elif key.startswith("better."):
            own = {key.removeprefix("better."): None if text == "null" else text}
            arguments["better"] = arguments.get("better", {}) | own
        else:
            known = ("metrics", "methods", "rows", *_TABLE_TEXTS, "better.METRIC")
            raise unknown("key of a table,", key, known)
    return arguments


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
    add("--dry-run", action="store_true", help="count the fits, and say how long they will take")
    add("--refit", action="append", default=[], metavar="METHOD", help="ignore its stored fits")
    add("--replay", type=int, metavar="R", help="run replicate R in this process; write nothing")
    add("--setting", type=int, metavar="N", help="with --replay: only the Nth setting")
    add("--table", type=Path, metavar="FOLDER", help="print a table of a run, for a manuscript")
    add("--rebuild", type=Path, metavar="FOLDER", help="remake a run's tables, figures and report")
    add("--version", action="version", version=f"sivc {metadata.version('sivc')}")
    add_hydra_flags(parser)
    return parser


def _present(run: Run, words: list[str] | None) -> int:
    """Print the table and any failures. `words` is the command, if it has just fitted."""
    settings = settings_of(run)
    many_cohorts = len(settings) > 1 and all(setting.cohort for setting in settings)
    boards = boards_of(settings) if many_cohorts else []
    print(standings_text(boards).rstrip() if boards else as_text(settings))
    print(f"\nThe report is {run.folder / 'report.html'}.")
    failures = [(setting, row) for setting in settings for row in setting.failures]
    if not failures or words is None:
        return 0
    count = sum(len(failure.replicates) for _, failure in failures)
    lines = [f"\n{counted(count, 'fit')} failed, and the next run will try again:"]
    for setting, (method, error, replicates) in failures[:_MOST_FAILURES]:
        lines.append(f"  {setting.title}: {method}, {counted(len(replicates), 'time')}: {error}")
    setting, failure = failures[0]
    replay = [*words, "--replay", str(failure.replicates[0])]
    if len(settings) > 1:
        replay += ["--setting", str(run.config["cells"].index(setting.record) + 1)]
    lines.append(f"For a traceback: sivc-study {shlex.join(replay)}")
    print("\n".join(lines), file=sys.stderr)
    return 1


def _show_settings(plan: Plan) -> None:
    documents = [asdict(setting.options) | {"out": str(plan.folder)} for setting in plan.settings]
    print(yaml.safe_dump_all(documents, sort_keys=False, allow_unicode=True), end="")


def _replay(plan: Plan, only: int | None) -> None:
    """Fit here, so that warnings, tracebacks and debuggers all reach the user."""
    for setting in plan.settings[only - 1 : only] if only else plan.settings:
        columns = {}
        for method, job in zip(setting.methods, setting.jobs, strict=True):
            result = execute(
                Task(job, plan.replicates[0]),
                originals=(setting.source, method.recipe, setting.scoring),
            )
            for row in method.reported(result.rows):
                stage = ", weighted" if row["weighted"] else ", unweighted"
                name = method.name + (stage if len(method.stages) > 1 else "")
                columns[name] = row["metrics"] | {"seconds": result.seconds}
        print(*(f"{key}={value}" for key, value in setting.columns.items()), end=" ")
        print(f"replicate={plan.replicates[0]}")
        print(pd.DataFrame(columns).to_string(float_format="{:.4f}".format, na_rep="-"))
