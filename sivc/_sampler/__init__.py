"""The spike-and-slab posterior.

`sampler` runs a fit. `setup` builds the `model` and its `prior`, after `clipping` the features,
and `start` finds where to begin. An effect is a mix of `shapes` of the index, or has `bends`.
An `ensemble` runs each `chain` by a common `schedule`, until `diagnostics` says that they agree.
A `sweep` makes the moves in `effects`, `swaps`, `direction`, `jumps`, `scales`, `background` and
`noise`, which rest on `conditional`, `blocks`, `terms` and `likelihood`. `posterior` sums up the
chains, and leaves `draws` and `sets` for later questions.
"""

from sivc._sampler.options import SamplingOptions
from sivc._sampler.sampler import Posterior, sample_posterior

__all__ = ["Posterior", "SamplingOptions", "sample_posterior"]
