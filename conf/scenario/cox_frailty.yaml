# @package _global_
# Cox, with a gamma frailty of variance 1. On the model's scale, the effects do vary a little.
defaults: [well_specified]
data:
  outcome: cox
  frailty: 1.28
  noise: gumbel
  signal: 1.5
  censoring: 0.3
