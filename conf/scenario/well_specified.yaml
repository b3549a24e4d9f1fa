# @package _global_
# Six constant effects of ±0.3 among features that share five factors. The model is right, and
# the other scenarios of the study misspecified depart from this one.
n: 400
data:
  effects: six
  beta: [0.6, 0.8, 0]
  psi: [0.5, -0.3, 0.2]
  factors: 5
