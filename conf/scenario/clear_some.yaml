# @package _global_
# The index variables of clear_few, with four constant effects and four that vary.
defaults: [clear_few]
p: 50
replicates: 12
data:
  effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
