# @package _global_
# Exponential noise, which is larger at both ends of the index.
defaults: [well_specified]
data:
  uneven_noise: bowl
  noise: exponential
