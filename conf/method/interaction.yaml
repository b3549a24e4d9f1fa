label: Interaction
method: adaptive-lasso-interactions
description: The lasso and the adaptive lasso on the features and their products with each index variable.
params:
  standardize: false
