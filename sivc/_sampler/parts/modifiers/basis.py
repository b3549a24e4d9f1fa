"""The shapes that an effect can take along one index variable. Each has a mean of 0."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import helmert

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._sampler.parts.effects.bends import RAW, bend_maps, raw_functions

FARTHEST = 4.0  # standard deviations, beyond which a number's shapes stay level
BEND_SIZES = np.array([0.6, 0.4])  # of its square and its step, beside its straight line


@dataclass(frozen=True)
class ModifierBasis:
    """Mixes of the raw functions of the index columns, which are held to their training range."""

    centres: Vector
    units: Vector
    limits: Matrix  # two rows, once standardized
    mixes: Matrix  # shape × (column, raw function)
    owners: Integers  # the modifier of each shape, counted from 0

    @classmethod
    def of(cls, columns: Matrix, modifiers: Sequence[Integers]) -> "ModifierBasis":
        """Each modifier is some of the index's `columns`: a number, or a category's indicators."""
        centres, units = columns.mean(axis=1), columns.std(axis=1)
        z = (columns - centres[:, None]) / units[:, None]
        mixes = []
        for own in modifiers:
            if has_categories(columns[own]):
                mixes.append(_contrasts(z, own))
            else:
                z[own] = z[own].clip(-FARTHEST, FARTHEST)
                mixes.append(_line_and_bends(z, own[0]))
        owners = np.repeat(np.arange(len(mixes)), [len(own) for own in mixes]).astype(np.int64)
        limits = np.array([z.min(axis=1), z.max(axis=1)])
        stacked = np.concatenate([np.empty((0, len(z), RAW)), *mixes]).reshape(-1, len(z) * RAW)
        return cls(centres, units, limits, stacked, owners)

    def values(self, columns: Matrix) -> Matrix:
        """Shape × subject."""
        z = ((columns - self.centres[:, None]) / self.units[:, None]).clip(*self.limits[..., None])
        return self.mixes @ raw_functions(z).reshape(-1, z.shape[1])

    @property
    def slopes(self) -> Matrix:
        """Shape × column; zeros for a bend."""
        own = self.mixes.reshape(len(self.mixes), len(self.units), RAW)
        lines = own[..., 1] * ~own[..., 2:].any(axis=(1, 2), keepdims=True).reshape(-1, 1)
        return lines / self.units


def has_categories(columns: Matrix) -> bool:
    return len(columns) > 1 or len(np.unique(columns)) == 2


def _contrasts(z: Matrix, own: Integers) -> Matrix:
    """Equal priors on these give each group a departure of its own, whatever the group's size.

    So a small group is shrunk the most, and it does not matter which group is the reference.
    """
    groups, counts = np.unique(z[own], axis=1, return_counts=True)
    wanted = np.sqrt(2) * helmert(len(counts))
    wanted -= wanted @ counts[:, None] / counts.sum()
    mixes = np.zeros((len(wanted), len(z), RAW))
    mixes[:, own, 1] = np.linalg.lstsq(groups.T, wanted.T, rcond=None)[0].T
    return mixes


def _line_and_bends(z: Matrix, column: int) -> Matrix:
    mixes, own = np.zeros((1 + len(BEND_SIZES), len(z), RAW)), z[column]
    mixes[0, column, :2] = np.array([-own.mean(), 1]) / own.std()
    mixes[1:, column] = BEND_SIZES[:, None] * bend_maps(own[None])[0, : len(BEND_SIZES)]
    return mixes
