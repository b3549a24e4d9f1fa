"""Checked training data, in an order that does not depend on the order of the user's rows."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.problem import Problem
from sivc._estimators.columns import Positions


class Training(NamedTuple):
    problem: Problem  # with the default basis, and without the features that are constant
    used: Integers  # the places of the problem's features among `features_`
    rows: Integers  # the places of the problem's subjects among the user's rows
    table: Matrix  # X as the user gave it; a large one may be a LazyTable
    classes: Vector  # for each of the user's rows: its outcome, or whether it had an event


def canonical_order(table: Matrix, roles: Positions, outcome: Matrix) -> Integers:
    """Rows sorted by their values, so that random folds and draws cannot depend on their order."""
    columns = np.concatenate([*map(np.sort, roles.indices), roles.linear, roles.features[:32]])
    return np.lexsort(np.vstack([outcome, table[:, columns].T])[::-1])
