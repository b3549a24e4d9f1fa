# The paper's estimator, as its study ran it. One fit gives the unweighted and the weighted row.
label: Proposed
method: weighted
description: The paper's penalized single-index model, without and with adaptive weights.
params:
  standardize: false
  starts: paper
  extrapolate: true
