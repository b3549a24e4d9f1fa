# @package _global_
# One signal also has 0.3 (x² − 1), and correlates 0.6 with u1.
defaults: [well_specified]
data:
  curve: square
  confounding: 0.6
  confounded_features: 1
