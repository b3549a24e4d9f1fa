# @package _global_
# The factors that the features share have an effect of standard deviation 0.7.
defaults: [well_specified]
data:
  background: 0.7
  background_from: factors
