label: Two-step
estimator:
  gaussian: two_step.TwoStep
