# @package _global_
# Binary, with heavy-tailed features that act through their scores.
defaults: [well_specified]
data:
  outcome: binary
  signal: 2
  feature_distribution: heavy
  effects_on: scores
