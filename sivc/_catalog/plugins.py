"""Methods that YAML files declare, and importing the code that such a file names."""

import io
import pkgutil
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from importlib import invalidate_caches
from pathlib import Path
from typing import Any, cast

import yaml
from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from sivc._catalog.families import FAMILIES
from sivc._catalog.methods import METHODS, PREDICTS, R_METHODS, MethodSpec, find_method
from sivc._messages import InputError, describe, unknown_name


@dataclass
class MethodFile:
    """A method's file names an `estimator`, an R `script`, or a built-in `method` to start from."""

    estimator: Any = None  # one class's dotted name, or one for each outcome
    label: str | None = None
    params: dict[str, Any] = field(default_factory=dict)
    method: str | None = None
    description: str | None = None
    predicts: Any = None  # what `predict` gives, or that for each outcome
    features: bool = True  # false gives it the clinical variables alone
    script: str | None = None
    outcomes: list[str] | None = None  # those that the script can fit; by default any
    packages: list[str] | None = None  # by default those that the script names


def read_method(path: Path) -> MethodSpec:
    """The method that a YAML file declares. It is named after the file."""
    content = read_yaml(path)
    for key in content:
        if key not in MethodFile.__annotations__:
            raise InputError(unknown_name(f"key in {path},", key, MethodFile.__annotations__))
    try:
        file = cast(MethodFile, OmegaConf.to_object(OmegaConf.merge(MethodFile, content)))
    except (OmegaConfBaseException, ValueError) as error:
        raise InputError(f"In {path}: {str(error).splitlines()[0]}") from None
    beside = path.with_suffix(".R")
    if not (file.estimator or file.method or file.script) and beside.is_file():
        file.script = beside.name
    if sum(map(bool, (file.estimator, file.method, file.script))) != 1:
        raise InputError(
            f"{path} needs a line such as 'estimator: module.Class', 'script: method.R', or else "
            "'method: lasso'."
        )
    declared = file.predicts.values() if isinstance(file.predicts, dict) else [file.predicts]
    for value in declared:
        if value not in (None, *PREDICTS):
            raise InputError(unknown_name(f"value of predicts in {path},", value, PREDICTS))
    base = _starting_point(file, path)
    return replace(
        base,
        name=path.stem,
        description=file.description or base.description,
        parameters={**base.parameters, **file.params},
        first_stage=None,
        uses_features=base.uses_features and file.features,
        predicts=file.predicts or base.predicts,
        label=file.label,
        file=path,
    )


def _starting_point(file: MethodFile, path: Path) -> MethodSpec:
    if file.script:
        script, bridge = path.parent / file.script, "sivc._rivals.r_script.RScript"
        if not script.is_file():
            raise InputError(f"{path} names the script {file.script}, which is not beside it.")
        estimators = dict.fromkeys(file.outcomes, bridge) if file.outcomes else bridge
        packages = None if file.packages is None else tuple(file.packages)
        return MethodSpec(path.stem, "", estimators, script=script, packages=packages)
    if file.method:
        if file.method in R_METHODS:
            return read_method(R_METHODS[file.method])
        if found := find_method(file.method):
            return found
        raise InputError(unknown_name(f"method in {path},", file.method, (m.name for m in METHODS)))
    named = file.estimator if isinstance(file.estimator, dict) else {"": file.estimator}
    fitters = {str(name) for name in named.values() if str(name).startswith("lifelines.")}
    if not fitters:
        return MethodSpec(path.stem, "", str(named[""]) if "" in named else named)
    if len(set(named.values())) > 1:
        raise InputError(f"In {path}, a model of lifelines must be the only estimator.")
    fitter = fitters.pop()
    adapter = "LifelinesCox" if fitter.endswith(".CoxPHFitter") else "LifelinesModel"
    outcomes = [family.name for family in FAMILIES if family.kind == "survival"]
    estimators = dict.fromkeys(outcomes, f"sivc._rivals.lifelines_model.{adapter}")
    return MethodSpec(path.stem, "", estimators, {"fitter": fitter})


def read_yaml(path: Path) -> dict[str, Any]:
    """A file's mapping. A byte order mark tells UTF-16 from UTF-8."""
    try:
        raw = path.read_bytes()
        text = raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        content = OmegaConf.to_container(OmegaConf.load(io.StringIO(_with_times_quoted(text))))
    except (OSError, UnicodeError, yaml.YAMLError, OmegaConfBaseException) as error:
        reason = " ".join(str(error).split())
        raise InputError(f"{path} is not a YAML file in UTF-8: {reason}") from None
    if not isinstance(content, dict):
        raise InputError(f"{path} must hold 'key: value' lines, not a list.")
    return {str(key): value for key, value in content.items()}


def _with_times_quoted(text: str) -> str:
    """YAML 1.1 reads 12:00:00 as the number 43200, which as a walltime means 30 days."""
    for token in reversed(list(yaml.scan(text))):
        if (
            isinstance(token, yaml.ScalarToken)
            and token.plain
            and re.fullmatch(r"\d+(:\d\d?)+", token.value)
        ):
            start, end = token.start_mark.index, token.end_mark.index
            text = f'{text[:start]}"{token.value}"{text[end:]}'
    return text


@contextmanager
def imported(name: str, file: Path | None) -> Iterator[Callable[..., Any]]:
    """The class or function `name`, such as `forest.Forest`, which may lie beside `file`."""
    source = file.name if file else "A built-in method"
    with modules_beside(file):
        try:
            target = pkgutil.resolve_name(name)
        except Exception as error:
            raise InputError(
                f"{source} names {name}, which cannot be imported ({describe(error)}). Write "
                "module.Name, for a module that is installed or lies beside that file."
            ) from error
        if not callable(target):
            raise InputError(f"{source} names {name}, which is not a class or a function.")
        yield target


@contextmanager
def modules_beside(file: Path | None) -> Iterator[None]:
    """Make the modules beside `file` importable, and forget them afterwards.

    An edited file is then read anew, as a notebook needs, and cloudpickle sends its code to the
    workers by value, so that they need no shared disk.
    """
    if file is None:
        yield
        return
    folder = str(file.parent.resolve())
    invalidate_caches()
    local = {module.name for module in pkgutil.iter_modules([folder])}
    local -= {"sivc", "sivc_study", "__init__", "__main__", *sys.stdlib_module_names}

    def forget() -> dict[str, Any]:
        names = [name for name in sys.modules if name.partition(".")[0] in local]
        return {name: sys.modules.pop(name) for name in names}

    before, dont_write = forget(), sys.dont_write_bytecode
    sys.path.insert(0, folder)
    # Cached bytecode can miss an edit made within the same second.
    sys.dont_write_bytecode = True
    try:
        yield
    finally:
        sys.dont_write_bytecode = dont_write
        sys.path.remove(folder)
        forget()
        sys.modules.update(before)
