# The paper's estimator, as its study ran it. One fit gives the unweighted and the weighted row.
label: Proposed
estimator:
  gaussian: sivc.SIVCRegressor
  binary: sivc.SIVCClassifier
  cox: sivc.SIVCCox
  poisson: sivc.SIVCPoisson
  aft: sivc.SIVCAFT
  additive: sivc.SIVCAdditiveHazards
params:
  standardize: false
  starts: paper
