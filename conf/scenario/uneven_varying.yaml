# @package _global_
# Three of five effects do vary, under noise whose variance is nine times as large where u1 > 0.
defaults: [well_specified]
data:
  effects: five
  uneven_noise: step
