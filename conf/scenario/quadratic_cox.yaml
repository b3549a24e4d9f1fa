# @package _global_
# The authors' later setting with quadratic main effects, for the right-censored outcome.
data:
  outcome: cox
  main_effects: quadratic
  censoring_rate: 0.22
