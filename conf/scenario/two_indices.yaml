# @package _global_
# Five effects vary with one index, and five with another.
n: 1000
methods: [proposed]
data:
  effects: two_indices
