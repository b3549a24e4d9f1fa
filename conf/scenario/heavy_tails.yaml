# @package _global_
# Errors from Student's t with 3 degrees of freedom, scaled to variance 1.
data:
  noise: t3
