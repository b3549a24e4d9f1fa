label: grpreg
description: The cross-validated group lasso of R's grpreg, on the features' normal scores and
  their products with the index variables.
script: r_grpreg.R
outcomes: [gaussian, binary, cox]
predicts: linear_predictor
params:
  scores: true
