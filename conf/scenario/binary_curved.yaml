# @package _global_
# Binary, with one signal that jumps at a threshold, and correlates 0.6 with u1.
defaults: [well_specified]
data:
  outcome: binary
  signal: 2
  curve: threshold
  confounding: 0.6
  confounded_features: 1
