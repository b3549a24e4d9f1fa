"""What a fit leaves behind for prediction and for its summaries."""

from dataclasses import dataclass, replace

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.basis import SplineBasis
from sivc._core.problem import Coefficients, part_bounds
from sivc._estimators.training import Training


@dataclass(frozen=True)
class Fitted:
    """All that prediction needs. The support counts places among `features_`."""

    bases: tuple[SplineBasis, ...]
    coefficients: Coefficients
    basis_mean: Vector  # of the stacked basis over the training rows
    basis_range: Matrix  # the stacked basis along the central 90 % of what each part depends on
    # Each index's lowest, median and highest value in training. Version 1 of model.json has none.
    index_spans: tuple[Vector, ...] = ()

    @classmethod
    def of(cls, training: Training, coefficients: Coefficients) -> "Fitted":
        problem = training.problem
        basis, _ = problem.stacked_basis(coefficients.directions)
        pairs = zip(problem.indices, coefficients.directions, strict=True)
        values = [direction @ index.variables for index, direction in pairs]
        spans = [_central_span(modifier)[None] for modifier in problem.modifiers] + [
            index.basis.values(_central_span(t))
            for index, t in zip(problem.indices, values, strict=True)
        ]
        return cls(
            bases=tuple(index.basis for index in problem.indices),
            coefficients=replace(coefficients, support=training.used[coefficients.support]),
            basis_mean=basis @ problem.family.weights / problem.family.size,
            basis_range=np.vstack(spans),
            index_spans=tuple(np.array([t.min(), np.median(t), t.max()]) for t in values),
        )

    @property
    def part_rows(self) -> list[slice]:
        """Each part's rows of the stacked basis."""
        modifiers = len(self.basis_mean) - sum(basis.size for basis in self.bases)
        bounds = part_bounds(modifiers, self.bases)
        return list(map(slice, bounds[:-1], bounds[1:]))


def _central_span(values: Vector) -> Vector:
    low, high = np.quantile(values, [0.05, 0.95])
    return np.linspace(low, high, 25)
