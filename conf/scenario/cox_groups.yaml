# @package _global_
# Cox, with the categories, the features and the background of the scenario groups. The groups'
# baseline hazards cross, and one group is censored nine times as fast.
defaults: [groups]
data:
  outcome: cox
  uneven_noise: null
  fading: reversing
  uneven_censoring: step
