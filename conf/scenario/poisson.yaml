# @package _global_
# Counts over exposures from 0.2 to 5. Halved effects keep the largest counts realistic.
methods: [proposed]
data:
  outcome: poisson
  signal: 0.5
