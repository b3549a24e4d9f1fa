# @package _global_
# The noise's standard deviation is proportional to exp(u1 / 2).
defaults: [well_specified]
data:
  uneven_noise: first
