import copy
from typing import NamedTuple

import numba
import numpy as np
import pytest

from sivc._jit import pack


class Inner(NamedTuple):
    cube: np.ndarray
    share: float


class Outer(NamedTuple):
    count: int
    inner: Inner
    flag: bool
    places: np.ndarray


@numba.njit
def read_and_write(outer):
    outer.places[-1] = 7
    return outer.count, outer.inner.share, outer.flag, outer.inner.cube[1].copy()


@pytest.mark.parametrize("flag", [False, True])
def test_compiled_code_reads_every_kind_of_field_and_writes_to_the_same_arrays(flag):
    cube = np.arange(24, dtype=np.float32).reshape(2, 3, 4)
    outer = Outer(-3, Inner(cube, -0.25), flag, np.zeros(2, np.uint32))
    *numbers, layer = read_and_write(pack(outer))
    assert numbers == [-3, -0.25, flag]
    np.testing.assert_array_equal(layer, cube[1])
    assert outer.places.tolist() == [0, 7]


def test_a_copy_points_to_its_own_arrays():
    outer = Outer(0, Inner(np.zeros((2, 1, 1), np.float32), 0.0), False, np.zeros(1, np.uint32))
    twin, packed = copy.deepcopy((outer, pack(outer)))
    read_and_write(packed)
    assert (outer.places[0], twin.places[0]) == (0, 7)


def test_an_array_with_gaps_is_refused():
    with pytest.raises(TypeError, match="cube must be contiguous"):
        pack(Inner(np.zeros((3, 3))[:, :2], 0.0))
