# @package _global_
# Cox, with a small effect of every feature.
defaults: [well_specified]
data:
  outcome: cox
  background: 0.5
