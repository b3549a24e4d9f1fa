# The authors' later setting with errors of variance 2.
data:
  noise_variance: 2
