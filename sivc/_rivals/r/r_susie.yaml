label: susieR
description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical
  variables.
script: r_susie.R
outcomes: [gaussian]
predicts: mean
params:
  scores: true
