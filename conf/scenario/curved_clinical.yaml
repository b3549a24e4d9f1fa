# @package _global_
# Quadratic clinical effects, and 30 features that correlate 0.5 with a clinical variable.
defaults: [well_specified]
data:
  main_effects: quadratic
  psi: [0.8, -0.5, 0.5]
  confounding: 0.5
  confounded_features: 30
