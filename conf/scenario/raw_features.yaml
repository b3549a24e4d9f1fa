# @package _global_
# The methods get log-normal features, and the effects act on their logarithms.
defaults: [well_specified]
data:
  feature_distribution: lognormal
  effects_on: scores
