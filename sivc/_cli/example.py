"""The files of ``sivc example``."""

import gzip

import numpy as np

from sivc.datasets import make_cohort, make_trial

_PATIENTS, _IN_TRIAL, _NEW = 400, 800, 5


def example_files() -> dict[str, bytes]:
    return _cohort() | _trial()


def _cohort() -> dict[str, bytes]:
    """A clinical table, an expression matrix with genes in rows, and a few new patients."""
    size = _PATIENTS + _NEW
    X, survival = make_cohort(size)
    genes = X.filter(like="GENE")
    clinical = X[["age", "stage"]].astype(int).assign(sex=np.where(X["male"], "male", "female"))
    outcomes = clinical.assign(
        days=survival["time"].astype(int),
        dead=survival["event"].astype(int),
        response=np.where(make_cohort(size, outcome="binary")[1], "yes", "no"),
        marker=make_cohort(size, outcome="gaussian")[1],
    )
    expression = genes[:_PATIENTS].T.rename_axis("gene").to_csv(sep="\t", lineterminator="\n")
    return {
        "clinical.csv": outcomes[:_PATIENTS].to_csv(lineterminator="\n").encode(),
        "expression.tsv.gz": gzip.compress(expression.encode(), mtime=0),
        "new_patients.csv": clinical.join(genes)[_PATIENTS:].to_csv(lineterminator="\n").encode(),
    }


def _trial() -> dict[str, bytes]:
    """The same for a trial. Its new patients have no arm yet."""
    X, survival = make_trial(_IN_TRIAL + _NEW)
    X["age"], genes = X["age"].astype(int), X.filter(like="GENE")
    clinical = X.drop(columns=genes.columns).assign(
        days=survival["time"].astype(int), dead=survival["event"].astype(int)
    )
    tables = {
        "trial.csv": clinical[:_IN_TRIAL],
        "trial_genes.csv": genes[:_IN_TRIAL],
        "trial_new_patients.csv": X.drop(columns="arm")[_IN_TRIAL:],
    }
    return {name: own.to_csv(lineterminator="\n").encode() for name, own in tables.items()}
