"""A method written in R, as an estimator. docs/r-methods.md says what its script defines."""

import hashlib
import re
import shutil
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from sklearn.utils.metaestimators import available_if

from sivc._core.arrays import Matrix, Vector
from sivc._evaluation.observed import Observed
from sivc._messages import InputError, Unavailable, repeated
from sivc._rivals.inputs import Inputs, flat_names
from sivc._rivals.r_session import BRIDGE, RError, ask, end_all

# The arguments of a script's `fit` that are filled in for it.
_SUPPLIED = ("clinical", "index", "outcome", "weights", "strata", "entry", "exposure")
_BASE = ("base", "methods", "parallel", "splines", "stats", "tools", "utils")
_PACKAGE = re.compile(r"\b(?:library|require)\(\s*[\"']?([\w.]+)|([A-Za-z][\w.]*):::?[\w.`]")


class RScript:
    """A script that R has been found able to run. Called with parameters, it gives an estimator.

    `versions` are those of R and of the packages, which by default are those that the script names.
    """

    @staticmethod
    def read(path: Path, packages: tuple[str, ...] | None = None) -> "RScript":
        try:
            source = path.read_text("utf-8-sig")
        except UnicodeDecodeError:
            raise InputError(f"{path} is not in UTF-8. Save it in that encoding.") from None
        return _checked(source, path.name, packages, shutil.which("Rscript"))

    def __init__(self, source: str, name: str, packages: Sequence[str] | None) -> None:
        self.source = source
        opening = re.match(r"(?:#!.*\n)?\s*((?:#.*\n)*)", source)
        comment = " ".join(re.sub(r"(?m)^#+'?", "", opening[1] if opening else "").split())
        self.__doc__ = comment or f"The R script {name}."
        if packages is None:
            code = re.sub(r"#.*", "", self.source)
            packages = sorted({"".join(groups) for groups in _PACKAGE.findall(code)})
        self.packages = tuple(packages)
        reply = self._describe(name)
        self.functions = tuple(reply["functions"])
        self.arguments = tuple(reply["arguments"] or ())[2:]  # those of `fit`, after x and y
        self.versions = {package: version[0] for package, version in reply["versions"].items()}
        self._estimator = _WeightedRMethod if "weights" in self.arguments else RMethod
        self.fit = self._estimator.fit  # tells callers whether it takes weights

    @property
    def fingerprint(self) -> dict[str, str]:
        """All that its fits depend on outside Python: the code, and the versions."""
        code = hashlib.sha256(self.source.encode() + BRIDGE.read_text("utf-8").encode())
        versions = {n if n == "R" else f"R {n}": version for n, version in self.versions.items()}
        return {"R script": code.hexdigest()[:16], **versions}

    def __call__(self, **parameters: Any) -> "RMethod":
        return self._estimator(self, **parameters)

    def accepted_parameters(self) -> tuple[list[str], bool]:
        """The names that it takes, and whether it takes any other too."""
        own = [name for name in self.arguments if name not in (*_SUPPLIED, "...")]
        roles = [role for role in ("strata", "entry", "exposure") if role in self.arguments]
        shared = ["outcome", "index", "linear", "scores", "random_state"]
        return [*shared, *roles, *own], "..." in self.arguments

    def _describe(self, name: str) -> dict[str, Any]:
        if shutil.which("Rscript") is None:
            wanted = [f"r-{package.lower()}" for package in self.packages if package not in _BASE]
            raise Unavailable(
                f"{name} needs R, and Rscript is not on the PATH. Install it, for example with: "
                f"conda install -c conda-forge {' '.join(['r-base', *wanted])}"
            )
        try:
            reply = ask(self.source, {"action": "describe", "packages": self.packages})
        except RError as error:
            reason = str(error).removeprefix("In R's describe: ")
            raise InputError(f"R cannot read {name}: {' '.join(reason.split())}") from None
        finally:
            # The workers do the fitting, so this process has no more use for R.
            end_all()
        if missing := reply.get("missing"):
            listed = ", ".join(f'"{package}"' for package in missing)
            raise Unavailable(
                f"{name} needs R packages that are not installed. In R, run: "
                f"install.packages(c({listed}))"
            )
        if not {"fit", "predict"} <= set(reply["functions"]):
            raise InputError(f"{name} must define the functions fit(x, y) and predict(model, x).")
        return reply


@cache
def _checked(source: str, name: str, packages: tuple[str, ...] | None, program: Any) -> RScript:
    """Asking R takes a second or two, so a sweep does it once for each script and `program`."""
    return RScript(source, name, packages)


def _defines(function: str) -> Any:
    return available_if(lambda self: function in self.script.functions)


class RMethod:
    """Fits and predicts through a script. `arguments` go to its `fit`."""

    def __init__(
        self,
        script: RScript,
        *,
        outcome: str,
        index: Any = None,
        linear: Any = None,
        strata: str | None = None,
        entry: str | None = None,
        exposure: str | None = None,
        scores: bool = False,
        random_state: int | None = None,
        **arguments: Any,
    ) -> None:
        self.script, self.outcome, self.arguments = script, outcome, arguments
        self.index, self.linear, self.scores = index, linear, scores
        self.design = {"strata": strata, "entry": entry, "exposure": exposure}
        self.random_state = random_state

    def get_params(self, deep: bool = True) -> dict[str, Any]:
        """What a study may set after building it."""
        return {"random_state": self.random_state}

    def set_params(self, **params: Any) -> Self:
        vars(self).update(params)
        return self

    def fit(self, X: pd.DataFrame, y: Any) -> Self:
        return self._fit(X, y, None)

    def _fit(self, X: pd.DataFrame, y: Any, sample_weight: ArrayLike | None) -> Self:
        clinical = flat_names(self.index, self.linear)
        columns = X.drop(columns=[c for c in self.design.values() if c and c not in clinical])
        self._inputs = Inputs(columns, clinical, scores=True) if self.scores else None
        self.features_ = columns.columns[~columns.columns.isin(clinical)].to_numpy()
        self._columns = [*clinical, *self.features_]
        is_survival = np.asarray(y).dtype.names is not None or np.ndim(y) == 2
        kind = "survival" if is_survival else self.outcome
        observed = Observed.of(kind, X, y, self.design, sample_weight)
        target: Any = observed.values
        if is_survival:
            target = pd.DataFrame({"time": observed.values, "status": observed.event})
        supplied = {
            "clinical": clinical,
            "index": flat_names(self.index),
            "outcome": self.outcome,
            "weights": None if sample_weight is None else observed.weights,
            "strata": None if observed.strata is None else observed.stratum_codes + 1,
            "entry": observed.entry,
            "exposure": observed.exposure,
        }
        wanted = {name: supplied[name] for name in _SUPPLIED if name in self.script.arguments}
        self._model: bytes | None = None
        reply = self._call("fit", {"x": self._table(X), "y": target, **wanted, **self.arguments})
        self._model, self.outside_seconds_ = reply["model"], reply["seconds"][0]
        if "selected" in self.script.functions:
            self._keep_selection(self._call("selected", {}))
        return self

    def predict(self, X: pd.DataFrame) -> Vector:
        return np.ravel(self._call("predict", {"x": self._table(X)})["numbers"])

    @_defines("survival")
    def predict_survival_function(self, X: pd.DataFrame, times: ArrayLike) -> Matrix:
        arguments = {"x": self._table(X), "times": np.ravel(times)}
        return np.asarray(self._call("survival", arguments)["numbers"])

    @_defines("effect_sets")
    def effect_sets(self, level: float = 0.9) -> pd.DataFrame:
        """A row for each set of features that holds an effect with probability `level`."""
        rows = [
            (
                own["features"],
                own.get("proba", [np.nan])[0],
                own.get("min_correlation", [np.nan])[0],
                own["features"][0],
                len(own["features"]),
            )
            for own in self._call("effect_sets", {"level": level})["sets"] or []
        ]
        columns = ["features", "proba", "min_correlation", "lead_feature", "size"]
        return pd.DataFrame(rows, columns=columns)

    def _keep_selection(self, reply: dict[str, Any]) -> None:
        if reply["values"] == ["NA"] and not reply["names"]:
            return
        kinds = dict.fromkeys(reply["values"], "constant")
        if reply["names"]:
            kinds = dict(zip(reply["names"], reply["values"], strict=True))
        if twice := repeated(reply["names"] or ()):
            raise RError(f"selected() names {twice[0]!r} twice.")
        if stray := set(kinds) - set(map(str, self._columns)):
            raise RError(f"selected() must give names of x's columns, not {min(stray)!r}.")
        self.effect_type_ = np.array([kinds.get(str(name), "zero") for name in self.features_])

    def _table(self, X: pd.DataFrame) -> pd.DataFrame:
        if self._inputs is None:
            return X[self._columns]
        return pd.DataFrame(np.hstack(self._inputs(X)), columns=self._columns)

    def _call(self, action: str, arguments: dict[str, Any]) -> dict[str, Any]:
        request = {
            "action": action,
            "packages": self.script.packages,
            "seed": (self.random_state or 0) % (2**31 - 1),
            "arguments": arguments,
        }
        return ask(self.script.source, request, self._model)


class _WeightedRMethod(RMethod):
    def fit(self, X: pd.DataFrame, y: Any, sample_weight: ArrayLike | None = None) -> Self:
        return self._fit(X, y, sample_weight)
