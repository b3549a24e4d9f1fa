"""Hydra's own flags: those that work here, and a pointer for each of the others."""

import argparse
import shlex
from dataclasses import fields
from pathlib import Path
from typing import Any

from sivc._catalog.methods import own_estimators
from sivc._evaluation.metrics import METRICS
from sivc._evaluation.models import parameters

from ._config.compose import Request
from ._config.files import CONF, choices
from ._config.methods import method_names
from ._config.schema import Parallel, StudyOptions, Until
from ._errors import StudyError
from ._scenarios.simulation import Simulation

_POINTERS = {
    "--hydra-help": "see --help",
    "--package": "--cfg job prints all the settings",
    "--experimental-rerun": "run study=FOLDER/config.yaml",
}
_BASH = """\
_sivc_study() {{
  local line=${{COMP_LINE:0:COMP_POINT}} word words={words}
  word=${{line##* }}
  [[ $word == *=* ]] || words=$(printf '%s\\n' $words | sed 's/=.*/=/' | sort -u)
  COMPREPLY=($(compgen -W "$words" -- "$word"))
  [[ $word == *=* && -z $ZSH_VERSION ]] && COMPREPLY=("${{COMPREPLY[@]#*=}}")
  [[ ${{COMPREPLY[0]}} == *= && -z $ZSH_VERSION ]] && compopt -o nospace 2>/dev/null
  return 0
}}
complete -o default -F _sivc_study sivc-study run.py
"""


class _Pointer(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        flag = self.option_strings[0]
        parser.exit(2, f"error: Hydra's {flag} has no effect here: {_POINTERS[flag]}.\n")


def add_hydra_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("as in Hydra").add_argument
    add("-m", "--multirun", action="store_true", help="sweep over comma-separated values")
    add("--cfg", "-c", choices=["job", "all", "hydra"], help="print the settings, and run nothing")
    add(
        *("--config-dir", "-cd", "--config-path", "-cp"),
        type=Path,
        action="append",
        default=[],
        metavar="DIR",
        help="also find names in DIR/scenario, DIR/method, DIR/study and DIR/parallel",
    )
    add("--config-name", "-cn", metavar="NAME", help="the same as study=NAME.yaml")
    add("--info", "-i", nargs="?", const="all", metavar="", help="say where the settings come from")
    add(
        *("--shell-completion", "-sc"),
        action="store_true",
        help='for tab completion: eval "$(sivc-study -sc install=bash)"',
    )
    # Settings are always resolved, and running is what happens anyway.
    add("--resolve", "--run", "-r", action="store_true", help=argparse.SUPPRESS)
    for flag in _POINTERS:
        add(flag, nargs="?", action=_Pointer, help=argparse.SUPPRESS)


def words_of(options: argparse.Namespace) -> list[str]:
    """The `key=value` words, with what Hydra's flags add to them."""
    if options.cfg == "hydra":
        raise StudyError("There are no settings of Hydra's own here. Use --cfg job.")
    words = list(options.settings)
    if "=" in (options.info or ""):
        words.insert(0, options.info)
    if name := options.config_name:
        file = name if name.endswith((".yaml", ".yml")) else f"{name}.yaml"
        paths = [folder / file for folder in (*options.config_dir, Path())]
        found = next((str(path) for path in paths if path.is_file()), name)
        words = words if found == "config" else [f"study={found}", *words]
    return words


def sources(request: Request) -> str:
    """For --info: where names are looked up, and the files that the settings come from."""
    scenarios = dict.fromkeys(setting.scenario for setting in request.settings)
    files = [CONF / "config.yaml", *scenarios, *filter(None, [request.study])]
    lines = ["Names and paths are looked for in:", *(CONF, *request.folders, Path.cwd())]
    lines += ["Each of these overrides those above it:", *files, Path("the command line")]
    return "".join(f"# {'  ' * isinstance(line, Path)}{line}\n" for line in lines)


def completion_script(words: list[str], flags: list[str]) -> str:
    """The words are in the script, since asking Python at every tab would take a second."""
    action, _, shell = (words[0] if words else "install=bash").partition("=")
    if shell not in ("bash", "zsh") or action not in ("install", "uninstall"):
        raise StudyError(
            'Tab completion is for bash and zsh: eval "$(sivc-study -sc install=bash)"'
        )
    if action == "uninstall":
        return "complete -r sivc-study run.py\n"
    values = {group: choices(group) for group in ("scenario", "study", "parallel")}
    values |= {"methods": method_names(), "metrics": list(METRICS)}
    values["scenario"] += choices("cohort")
    keys = [own.name for own in fields(StudyOptions) if own.name not in ("data", "fit", "until")]
    for prefix, group in (("data", Simulation), ("parallel", Parallel), ("until", Until)):
        keys += [f"{prefix}.{own.name}" for own in fields(group) if own.init]
    keys += [f"fit.{name}" for estimator in own_estimators() for name in parameters(estimator)[0]]
    known = {*flags, *(f"{key}=" for key in keys if key not in values)}
    known |= {f"{key}={value}" for key, own in values.items() for value in own}
    start = "autoload -U +X bashcompinit && bashcompinit\n" * (shell == "zsh")
    return start + _BASH.format(words=shlex.quote(" ".join(sorted(known))))
