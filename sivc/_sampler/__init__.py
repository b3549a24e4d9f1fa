"""The spike-and-slab posterior.

`sampler` runs a fit. `setup` builds the `model`, whose effects are mixes of the `shapes`, and
`start` finds where to begin. A `chain` repeats the moves in `effects` and `shared`, which rest on
`conditional` and `likelihood`, as often as the `schedule` says. `diagnostics` says when to stop,
and `posterior` sums up the draws.
"""

from sivc._sampler.posterior import Draws, effect_kinds
from sivc._sampler.sampler import Posterior, Settings, sample_posterior

__all__ = ["Draws", "Posterior", "Settings", "effect_kinds", "sample_posterior"]
