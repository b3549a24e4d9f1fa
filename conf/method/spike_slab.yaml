# The Bayesian estimator, at the library's defaults.
label: Spike-slab
estimator:
  gaussian: sivc.SpikeSlabRegressor
  binary: sivc.SpikeSlabClassifier
  cox: sivc.SpikeSlabCox
