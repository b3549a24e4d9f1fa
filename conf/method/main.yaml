# The lasso and the adaptive lasso on the features.
label: Main
estimator:
  gaussian: sivc.LassoRegressor
  binary: sivc.LassoClassifier
  cox: sivc.LassoCox
params:
  standardize: false
  interactions: false
