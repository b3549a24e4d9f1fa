# @package _global_
# The authors' later setting with quadratic main effects. data.adjust=squares fits the squares too.
data:
  main_effects: quadratic
