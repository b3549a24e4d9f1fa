# @package _global_
# Features in an AR(1) sequence at 0.5, with the signals scattered.
data:
  correlation: 0.5
  scatter: true
