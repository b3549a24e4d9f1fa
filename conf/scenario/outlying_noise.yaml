# @package _global_
# One error in twenty is five times as large.
defaults: [well_specified]
data:
  noise: contaminated
