# @package _global_
# Features in an AR(1) sequence at 0.8, with the signals scattered.
data:
  correlation: 0.8
  scatter: true
