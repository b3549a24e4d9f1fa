# @package _global_
# Two binary and two normal index variables.
data:
  index_distribution: [normal, binary]
