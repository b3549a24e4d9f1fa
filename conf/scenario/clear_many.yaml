# @package _global_
# The index variables of clear_few, with six constant effects and six that vary.
defaults: [clear_few]
p: 2000
replicates: 6
data:
  effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
