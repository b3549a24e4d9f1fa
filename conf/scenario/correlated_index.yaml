# @package _global_
# Index variables in an AR(1) sequence at 0.5.
data:
  index_correlation: 0.5
