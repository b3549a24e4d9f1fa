# @package _global_
# Blocks of ten features correlated at 0.6, with the signals scattered.
data:
  correlation: 0.6
  block_size: 10
  scatter: true
