# @package _global_
# Cox, with a small effect of every feature that acts only in the larger of two groups.
defaults: [well_specified]
n: 800
data:
  outcome: cox
  index_distribution: [[0.3, 0.7], normal, [0.5, 0.3, 0.2]]
  effects: none
  background: 0.7
  background_modifier: u1
