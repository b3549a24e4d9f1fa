# @package _global_
# Cox, with a strong clinical effect that ends at time 1.
defaults: [well_specified]
data:
  outcome: cox
  fading: step
  psi: [1.0, -0.3, 0.2]
  confounding: 0.4
  confounded_features: 30
