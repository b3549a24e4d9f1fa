# @package _global_
# Binary, with the categories, the features and the background of the scenario groups.
defaults: [groups]
data:
  outcome: binary
  signal: 2
  uneven_noise: null
