# The lasso and the adaptive lasso on the features and their products with the index variables.
label: Interaction
estimator:
  gaussian: sivc.LassoRegressor
  binary: sivc.LassoClassifier
  cox: sivc.LassoCox
params:
  standardize: false
  interactions: true
