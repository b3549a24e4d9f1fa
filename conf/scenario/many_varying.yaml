# @package _global_
# A third of the features vary: 20 of 60 have the effect 0.6 u1 + 0.8 u2.
n: 400
p: 60
data:
  effects: slopes
  beta: [0.6, 0.8, 0]
  psi: [0.5, -0.3, 0.2]
