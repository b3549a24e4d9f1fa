# @package _global_
# Index variables with a centred exponential distribution.
data:
  index_distribution: skewed
