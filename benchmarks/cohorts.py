"""Fits to real cohorts: their time beside glmnet's, and whether they converge."""

import tempfile
import warnings
from importlib.resources import files
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from processes import run_r
from scipy.stats import norm, rankdata
from timing import COX, FIRST_SEED, Settings, Unavailable, timed_fit

from sivc_study import Dataset, RealCohort, Simulation

TCGA = ("blca", "coadread", "gbmlgg", "hnsc", "kirc", "luad", "paad")
PACKAGED = ("nki70", "gse7390", "ovarian", "gse4335", "gse1992")


def against_glmnet(settings: Settings) -> dict[str, Any]:
    names = TCGA[-settings.count(len(TCGA)) :]
    tables = [_read(name, settings).split(1)[0] for name in names]
    with tempfile.TemporaryDirectory() as folder:
        words = []
        for name, data in zip(names, tables, strict=True):
            clinical = data.X.drop(columns=data.features).to_numpy(float)
            scores = norm.ppf((rankdata(data.X[data.features], axis=0) - 0.5) / len(clinical))
            table = np.column_stack([data.y["time"], data.y["event"], clinical, scores])
            table.T.tofile(Path(folder, name))
            words += [str(Path(folder, name)), str(len(table)), str(clinical.shape[1])]
        version, *lines = run_r("glmnet.R", *words).splitlines()
    _load_compiled_code()
    rows = []
    for name, data, line in zip(names, tables, lines, strict=True):
        ridge, lasso = map(float, line.split())
        ours = {estimator: timed_fit(estimator, data)[0] for estimator in COX}
        sizes = {"cohort": name, "n": len(data.X), "p": len(data.features)}
        rows.append(sizes | ours | {"ridge": ridge, "lasso": lasso})
    return {"version": version.strip(), "rows": rows}


def convergence(settings: Settings) -> list[dict[str, Any]]:
    _load_compiled_code()
    rows = []
    for name in (TCGA[-1], PACKAGED[0]) if settings.small else TCGA + PACKAGED:
        cohort = _read(name, settings)
        folds = [cohort.split(k + 1)[0] for k in range(settings.count(cohort.folds))]
        rows += [tally(estimator, folds) | {"data": name} for estimator in COX]
    return rows


def tally(estimator: str, draws: Any, **options: Any) -> dict[str, Any]:
    """How many fits to these data sets end unconverged, and their CPU seconds in all."""
    found = {"estimator": estimator, "fits": 0, "unconverged": 0, "cpu": 0.0}
    for data in draws:
        seconds, model = timed_fit(estimator, data, **options)
        found["fits"] += 1
        found["unconverged"] += not model.converged_
        found["cpu"] += seconds
    return found


def _load_compiled_code() -> None:
    data: Dataset = Simulation(outcome="cox")(200, 20, FIRST_SEED)
    for estimator in COX:
        timed_fit(estimator, data)


def _read(name: str, settings: Settings) -> RealCohort:
    data = yaml.safe_load((files("sivc_study.conf") / "cohort" / f"{name}.yaml").read_text())[
        "data"
    ]
    if "files" in data:
        if settings.cohorts is None:
            raise Unavailable("it needs --cohorts, the folder of the TCGA files")
        data["files"] = [str(settings.cohorts / file) for file in data["files"]]
    with warnings.catch_warnings(action="ignore"):
        return RealCohort(**data)
