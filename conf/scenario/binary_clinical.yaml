# @package _global_
# Binary, with clinical variables that interact, and correlate 0.5 with 30 features.
defaults: [well_specified]
data:
  outcome: binary
  signal: 2
  main_effects: product
  psi: [0.8, -0.5, 0.5]
  confounding: 0.5
  confounded_features: 30
