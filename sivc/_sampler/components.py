"""The principal components through which the background acts."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import block_diag, eigh
from scipy.special import entr

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.families import Evaluation
from sivc._sampler.draws import BackgroundDraws
from sivc._sampler.model import Background
from sivc._sampler.trace import Trace

# For each data type. The limit keeps time and memory linear in n and in p.
MOST_COMPONENTS = 384
# Beyond this many subjects and features, the leading components are found by iteration.
LARGEST_EXACT = 1200
# The axes, of each data type, along which a fit keeps the draws of its background.
KEPT_AXES = 16
_CHUNK = 2_000_000  # entries


@dataclass(frozen=True)
class Components:
    """One data type's components. With m features, their effects are θ @ rotation @ axes / √m."""

    members: Integers  # the places of its features
    axes: Matrix  # orthonormal rows
    values: Matrix  # each axis at each subject, over √m
    rotation: Matrix

    @property
    def effective_rank(self) -> float:
        """How many directions of equal variance would be as diverse as the features.

        It is the exponential of the entropy of the components' shares of the variance.
        """
        count, n = self.values.shape
        shares = np.einsum("ki,ki->k", self.values, self.values, dtype=float) / n
        if count == MOST_COMPONENTS and (others := min(n, len(self.members)) - count):
            shares = np.append(shares, np.full(others, max(1 - shares.sum(), 0) / others))
        return float(np.exp(entr(shares / shares.sum()).sum()))


def principal_components(features: Matrix, data_types: Integers) -> list[Components]:
    found = []
    for code in np.unique(data_types):
        members = np.flatnonzero(data_types == code)
        own = features if len(members) == len(features) else features[members]
        axes = _leading_axes(own)
        values = axes @ own / np.float32(np.sqrt(len(members)))
        found.append(Components(members, axes, values, np.eye(len(axes))))
    return found


def _leading_axes(x: Matrix) -> Matrix:
    p, n = x.shape
    if p <= min(n, LARGEST_EXACT):
        return _eigenvectors(x @ x.T)[1]
    if n <= LARGEST_EXACT:
        sizes, subjects = _eigenvectors(x.T @ x)
        return subjects @ x.T / sizes[:, None]
    # Subspace iteration from a fixed start: the components must not depend on the fit's seed.
    axes = np.random.default_rng(0).standard_normal((MOST_COMPONENTS + 16, p), dtype=np.float32)
    for _ in range(2):
        axes = np.linalg.qr(x @ (axes @ x).T)[0].T
    values = axes @ x
    return _eigenvectors(values @ values.T)[1] @ axes


def _eigenvectors(gram: Matrix) -> tuple[Vector, Matrix]:
    """The roots of the leading eigenvalues that are more than rounding, and their vectors."""
    values, vectors = eigh(gram.astype(float), driver="evd")
    kept = np.flatnonzero(values > 1e-5 * values[-1])[::-1][:MOST_COMPONENTS]
    return np.sqrt(values[kept]).astype(np.float32), vectors.T[kept].astype(np.float32)


def align_components(
    components: list[Components], linear: Matrix, linear_sd: Vector, outcome: Evaluation
) -> tuple[list[Components], Background, Matrix]:
    """Rotate each data type's components until the likelihood's Hessian at `outcome` is diagonal.

    The prior is the same along any rotation, so this only improves the proposals. Also returns
    the matrix that turns coefficients on the former rotation into those on the new one.
    """
    weighted = outcome.times_hessian(linear.astype(float))
    hessian = weighted @ linear.T + np.diag(linear_sd**-2.0)
    aligned, changes = [], [np.empty((0, 0))]
    rows, shears, information = [linear[:0]], [np.empty((0, len(linear)))], [np.empty(0)]
    for own in components:
        blocks = np.array_split(own.values, 1 + own.values.size // _CHUNK)
        cross = np.vstack([block @ weighted.T for block in blocks])
        shear = np.linalg.solve(hessian, cross.T).T
        curvature = np.vstack(
            [outcome.times_hessian(block).astype(np.float32) @ own.values.T for block in blocks]
        )
        values, vectors = eigh(curvature - shear @ cross.T, driver="evd")
        # The best known come first. The signs are arbitrary, and must not depend on rounding.
        rotation = vectors.T[::-1]
        turned = rotation.astype(np.float32) @ own.values
        signs = np.where(turned @ np.cos(np.arange(turned.shape[1]), dtype=np.float32) < 0, -1, 1)[
            :, None
        ]
        rotation = rotation * signs
        aligned.append(replace(own, rotation=rotation))
        changes.append(rotation @ own.rotation.T)
        turned *= signs.astype(np.float32)
        rows.append(turned)
        shears.append(rotation @ shear)
        information.append(np.maximum(values[::-1], 0))
    background = Background(
        np.cumsum([len(row) for row in rows]),
        *(np.ascontiguousarray(np.concatenate(part)) for part in (rows, shears, information)),
    )
    return aligned, background, block_diag(*changes)


def describe_background(
    components: list[Components],
    trace: Trace,
    chosen: Integers,
    rows: tuple[Integers, Integers],
    origins: Vector,
    units: Vector,
    outcome_unit: float,
    rng: np.random.Generator,
) -> BackgroundDraws | None:
    """Sum up the background's draws. `rows` pairs places among the `chosen` draws with features."""
    if not trace.background_variances.any():
        return None
    mean, rest, in_rows = np.zeros(len(units)), np.zeros(len(units)), np.zeros(len(rows[0]))
    all_axes, scores, first = [], [], 0
    for own, variances in zip(components, trace.background_variances.T, strict=True):
        count, size = own.axes.shape
        scale = outcome_unit / np.sqrt(size)
        draws, first = scale * trace.background[:, first : first + count], first + count
        # Along the axes that are no component, an effect is as uncertain as under the prior.
        variances = scale**2 * variances
        centre = draws.mean(axis=0)
        mean[own.members] = (centre @ own.rotation).astype(np.float32) @ own.axes
        kept = min(KEPT_AXES, count)
        others = draws[:, kept:].var(axis=0).sum() + (size - count) * variances.mean()
        rest[own.members] = others / max(size - kept, 1)
        all_axes.append(np.zeros((kept, len(units))))
        all_axes[-1][:, own.members] = own.rotation[:kept].astype(np.float32) @ own.axes
        scores.append((draws[chosen] - centre)[:, :kept])

        mine = np.isin(rows[1], own.members)
        draw, loadings = rows[0][mine], own.axes.T[np.searchsorted(own.members, rows[1][mine])]
        unseen = variances[chosen][draw] * np.maximum(1 - (loadings**2).sum(axis=1), 0)
        in_rows[mine] = np.einsum("rk,rk->r", (draws[chosen] @ own.rotation)[draw], loadings)
        in_rows[mine] += np.sqrt(unseen) * rng.standard_normal(len(draw)) * (size > count)
    # Six decimals halve a saved model's size.
    axes = np.vstack(all_axes).round(6)
    in_rows /= units[rows[1]]
    return BackgroundDraws(mean / units, origins, units, axes, np.hstack(scores), rest, in_rows)
