# @package _global_
# Additive hazards, 5 + eta, 30 % censored. Such effects need many rows to show.
n: 2000
methods: [proposed]
data:
  outcome: additive
  censoring: 0.3
