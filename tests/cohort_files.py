"""A clean cohort, to be saved in awkward ways, and what sivc makes of the files."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from sivc._analysis.cohort import Cohort, read_cohort
from sivc._analysis.settings import hints_from, procedure_from, roles_from
from sivc._cli.parser import build_parser
from sivc._tables.ledger import Ledger

COX = "--time days --event dead --index age,stage --linear sex"


def cohort(n=160, p=20, seed=1):
    """A clinical table, and genes on a log2 scale. GENE1 to GENE3 have effects."""
    rng = np.random.default_rng(seed)
    ids = pd.Index([f"S{at + 1:03}" for at in range(n)], name="id")
    genes = pd.DataFrame(rng.normal(8, 1, (n, p)).round(3), ids, [f"GENE{j + 1}" for j in range(p)])
    clinical = pd.DataFrame({"age": rng.integers(35, 85, n), "stage": rng.integers(1, 5, n)}, ids)
    age = (clinical.age - 60) / 14
    eta = 0.8 * (genes.GENE1 - genes.GENE2 + age * (genes.GENE3 - 8)) + 0.3 * age
    death, end = rng.exponential(900 * np.exp(-eta)), rng.uniform(100, 2500, n)
    return clinical.assign(
        sex=rng.choice(["female", "male"], n),
        days=np.ceil(np.minimum(death, end)).astype(int),
        dead=(death <= end).astype(int),
        y=(eta + rng.normal(0, 0.7, n)).round(3),
    ), genes


CLINICAL, GENES = cohort()


def save(clinical=CLINICAL, genes=GENES):
    """Write clinical.csv and genes.tsv, the latter with its samples in columns and shuffled."""
    clinical.to_csv("clinical.csv")
    save_matrix(genes, "genes.tsv")
    return "clinical.csv genes.tsv"


def save_matrix(genes, name):
    genes.sample(frac=1, random_state=0).T.rename_axis("gene").to_csv(name, sep="\t")


def tabbed(*rows):
    return "".join("\t".join(map(str, row)) + "\n" for row in rows)


class Read(NamedTuple):
    cohort: Cohort
    ledger: Ledger

    @property
    def warning(self):
        """The one warning."""
        (warning,) = self.ledger.warnings
        return warning


def read(files, flags=COX):
    """What `sivc fit` would fit."""
    options, ledger = build_parser().parse_args(["fit", *files.split(), *flags.split()]), Ledger()
    settings = vars(options)
    request = roles_from(settings), hints_from(settings), ledger, procedure_from(settings)
    return Read(read_cohort(options.files, *request), ledger)


def assert_is_the_cohort(found, features=tuple(GENES), quiet=True):
    """Each patient has their own outcome, age and genes, whatever the ids and the order."""
    X, y = found.cohort.X, found.cohort.y
    assert found.cohort.features == list(features)
    rows = np.column_stack(
        [X[list(features)], X[found.cohort.roles.index[0]], y["time"], y["event"]]
    )
    expected = np.column_stack([GENES, CLINICAL[["age", "days", "dead"]]])
    np.testing.assert_allclose(sorted(map(list, rows)), sorted(map(list, expected)), rtol=1e-6)
    assert not (quiet and found.ledger.warnings)
