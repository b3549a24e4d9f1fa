"""Work on a large array a piece at a time, so that threads can share it and it is never copied.

The pieces do not depend on the number of threads, so neither does the result.
"""

from collections.abc import Callable
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from sivc._core.arrays import Matrix

Apply: TypeAlias = Callable[..., Any]  # `map`, or that of a pool of threads
SUBJECTS = 2048


def pieces(count: int, length: int = SUBJECTS) -> list[slice]:
    return [slice(first, min(first + length, count)) for first in range(0, count, length)]


def row_pieces(shape: tuple[int, ...], entries: int, least: int = 1) -> list[slice]:
    """Pieces of a matrix that have about this many entries, and at least `least` rows."""
    return pieces(shape[0], max(entries // shape[1], least))


def sum_over(apply: Apply, function: Callable[[slice], Matrix], subjects: int) -> Matrix:
    return reduce(np.add, apply(function, pieces(subjects)))
