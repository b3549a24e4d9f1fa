label: Main
method: adaptive-lasso
description: The lasso and the adaptive lasso, with a constant effect of each feature.
params:
  standardize: false
