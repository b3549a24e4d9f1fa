label: glmnet
description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with
  the clinical variables unpenalized.
script: r_glmnet.R
outcomes: [gaussian, binary, poisson, cox]
predicts: linear_predictor
params:
  scores: true
