# @package _global_
# A small panel, in which two effects are constant and two vary, each with a variable of its own.
# Two index variables are continuous, and the others have two and three categories.
p: 5
replicates: 20
validation_n: 2000
data:
  independent: true
  index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
  psi: [0.4, -0.2, 0.3, -0.2]
  modifiers: [u1, u3]
  effects: [1, [0, 1], -1, [0.5, -1]]
