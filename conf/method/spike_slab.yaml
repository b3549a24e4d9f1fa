# The Bayesian estimator, with its own starts. Unstandardized, its index is on the truth's scale.
label: Spike-slab
estimator:
  gaussian: sivc.SpikeSlabRegressor
  binary: sivc.SpikeSlabClassifier
  cox: sivc.SpikeSlabCox
params:
  standardize: false
