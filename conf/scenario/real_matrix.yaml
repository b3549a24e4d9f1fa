# @package _global_
# Features from a table of your own (data.matrix=PATH), with the signals scattered.
data:
  matrix: ???
  scatter: true
