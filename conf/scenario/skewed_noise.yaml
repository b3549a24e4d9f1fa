# @package _global_
# Log-normal noise.
defaults: [well_specified]
data:
  noise: lognormal
