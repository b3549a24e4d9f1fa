# @package _global_
# Cox, with one signal that also has 0.7 |x|, and correlates 0.6 with u1.
defaults: [well_specified]
data:
  outcome: cox
  curve: absolute
  confounding: 0.6
  confounded_features: 1
