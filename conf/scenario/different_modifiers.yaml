# @package _global_
# Cox, with two constant effects, and three that each vary with another variable: one with two
# categories, one that is continuous, and one with three categories.
defaults: [well_specified]
n: 600
data:
  outcome: cox
  index_distribution: [[0.3, 0.7], normal, [0.5, 0.3, 0.2]]
  effects: [0.3, -0.3, [0, 0.25], [0, -0.25], [0.2, 0.25]]
  modifiers: [u1, u2, u3]
