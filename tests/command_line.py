"""Running the ``sivc`` command in this process, on small simulated files."""

import io
from contextlib import redirect_stderr, redirect_stdout
from typing import NamedTuple

import numpy as np
import pandas as pd

from sivc._cli import main
from sivc.datasets import make_cohort

SURVIVAL = ("--time", "days", "--event", "dead", "--index", "age,stage")
CONTINUOUS = ("--outcome", "marker", "--index", "age,stage")
GENES = [f"GENE{number}" for number in range(1, 9)]


class Result(NamedTuple):
    status: int
    out: str
    err: str

    def table(self):
        assert self.status == 0, self.err
        return read_csv(io.StringIO(self.out))


def read_csv(source):
    # Before 3.1, pandas keeps a number's last digit only when asked; from then on, asking warns.
    old = tuple(map(int, pd.__version__.split(".")[:2])) < (3, 1)
    exact = {"float_precision": "round_trip"} if old else {}
    return pd.read_csv(source, keep_default_na=False, na_values="", **exact)


def sivc_command(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
    return Result(status, out.getvalue(), err.getvalue())


def patients(n=200):
    """One table with an id, clinical variables, every kind of outcome and eight genes."""
    X, survival = make_cohort(n, len(GENES))
    clinical = X[["age", "stage"]].assign(
        sex=np.where(X["male"], "male", "female"),
        days=survival["time"],
        dead=survival["event"].astype(int),
        marker=make_cohort(n, len(GENES), outcome="gaussian")[1],
        response=np.where(make_cohort(n, len(GENES), outcome="binary")[1], "yes", "no"),
    )
    return clinical.join(X[GENES]).reset_index()


def two_files(folder, table):
    """Save a table as a clinical file and an expression matrix, its samples shuffled."""
    genes = table.columns[table.columns.get_loc("response") + 1 :][: len(GENES)]
    table.drop(columns=genes).to_csv(folder / "clinical.csv", index=False)
    expression = table.set_index("patient")[genes].sample(frac=1, random_state=0).T
    expression.to_csv(folder / "expression.tsv", sep="\t")
    return folder / "clinical.csv", folder / "expression.tsv"


def fit(folder, table, *flags):
    """Run `sivc fit` on the table's two files, into folder/out."""
    files = two_files(folder, table)
    return sivc_command("fit", *files, *flags, "--jobs", 1, "--out", folder / "out")


def assert_refused(result, *words):
    """Status 2, and one message that holds the words."""
    message = result.err.splitlines()[-1]
    assert result.status == 2
    assert message.startswith("sivc: error: ")
    assert result.err.count("error:") == 1
    for word in words:
        assert word in message
