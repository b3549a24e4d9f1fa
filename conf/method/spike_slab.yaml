# The Bayesian estimator, with its own starts. Unstandardized, its index is on the truth's scale.
label: Spike-slab
method: spike-slab
params:
  standardize: false
