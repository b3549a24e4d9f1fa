"""A real cohort as a scenario: its replicates are the folds of repeated cross-validation."""

from typing import Any

import numpy as np

from sivc._analysis.partition import events_of, prepare_parts
from sivc._evaluation.folds import assign_folds
from sivc._messages import InputError, counted
from sivc._tables.ledger import Ledger

from .content import content_digest
from .dataset import Dataset

# Fewer events than this in a fold leave its metrics undefined too often.
_LEAST_IN_A_FOLD = 2


class RealCohort:
    """A cohort that is read once, and split into training and test rows for each replicate.

    Parameters
    ----------
    folds : int
        Replicates 1 to `folds` are one cross-validation, the next `folds` another, and so on.
    **data
        `files`, and the reading, column and preparation flags of `sivc fit`, with `response` for
        `--outcome`. Or `public`, the name of a cohort that comes with a package.

    Attributes
    ----------
    n, p : int
        The numbers of samples and of features.
    events : int or None
        The number of events, for a survival or binary outcome.
    notes : list of str
        How the outcome was understood, and what to check about the files.
    dropped : list of str
        The samples and columns that were left out, and why.

    References
    ----------
    - Nadeau and Bengio (2003). Inference for the generalization error. Machine Learning 52,
      239–281. A study's standard errors over the folds are theirs.

    Examples
    --------
    >>> train, test = RealCohort(public="gse7390").split(1)
    >>> len(train.X), len(test.X), len(train.features), int(test.y["event"].sum())
    (158, 40, 76, 11)
    """

    def __init__(self, folds: int = 5, **data: Any) -> None:
        # Workers get the cohort already read, and need not import the readers.
        from .reading import read_real

        if not isinstance(folds, int) or folds < 2:
            raise InputError(f"data.folds must be a whole number, 2 or more; got {folds!r}.")
        ledger = Ledger()
        self.folds = folds
        self._cohort, self._procedure = read_real(data, ledger)
        self._patients = self._cohort.patients
        self.notes = [f"{self._cohort.outcome.describe(self._cohort.y)}.", *ledger.warnings]
        self.dropped = [str(entry) for entry in ledger.entries]
        self.n, self.p = len(self._cohort.y), len(self._cohort.features)
        self._events, kind = events_of(self._cohort), self._cohort.outcome.family.kind
        self.events = int(self._events.sum()) if kind in ("survival", "binary") else None
        self._check_folds(kind)

    def split(self, replicate: int) -> tuple[Dataset, Dataset]:
        """The training and test rows of a replicate. The preparation is learned from the former.

        Parameters
        ----------
        replicate : int
            The number of the fold, counting from 1 through the repeated cross-validations.
        """
        repeat, fold = divmod(replicate - 1, self.folds)
        held = assign_folds(self._patients, self._events, self.folds, repeat) == fold
        cohort, rows = self._cohort, (np.flatnonzero(~held), np.flatnonzero(held))
        place = f"In replicate {replicate}: "
        prepared, held_out = prepare_parts(cohort, *rows, self._procedure, place)
        indices = [index for index in prepared.indices if index]
        roles: dict[str, Any] = {"index": indices[0] if len(indices) == 1 else indices}
        roles |= ({"linear": prepared.linear} if prepared.linear else {}) | prepared.design
        train, test = (
            Dataset(
                X,
                cohort.y[own],
                cohort.outcome.family.name,
                roles,
                None,
                None if cohort.weights is None else cohort.weights[own],
            )
            for X, own in zip((prepared.X, held_out), rows, strict=True)
        )
        return train, test

    def _content(self) -> str:
        """A digest of all that was read, which stands for the files and for the readers' code."""
        cohort, roles = self._cohort, self._cohort.roles
        described = (
            *(list(cohort.X), cohort.X.select_dtypes(exclude="number").to_numpy().tolist()),
            *(roles.index, roles.second_index, bool(roles.index_pcs), roles.linear, roles.design),
            *(cohort.features, cohort.outcome.family.name, self._patients.tolist()),
            *(self._procedure, self.folds),
        )
        numbers = cohort.X.select_dtypes("number").to_numpy(float)
        return content_digest([numbers, cohort.y, cohort.weights], described)

    def _check_folds(self, kind: str) -> None:
        groups = {"patient": np.ones(self.n, dtype=bool)}
        if self.events is not None:
            groups = {"event": self._events}
        if kind == "binary":
            groups["non-event"] = ~self._events
        for noun, rows in groups.items():
            count = len(np.unique(self._patients[rows]))
            if count < _LEAST_IN_A_FOLD * self.folds:
                most = count // _LEAST_IN_A_FOLD
                remedy = f"Use data.folds={most}." if most > 1 else "It cannot be cross-validated."
                raise InputError(
                    f"The cohort has {counted(count, noun)}, too few for {self.folds} folds, "
                    f"which need {_LEAST_IN_A_FOLD} each. {remedy}"
                )
