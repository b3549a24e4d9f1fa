# @package _global_
# Cox, half censored, at a rate that is proportional to exp(index).
defaults: [well_specified]
data:
  outcome: cox
  censoring: 0.5
  uneven_censoring: index
