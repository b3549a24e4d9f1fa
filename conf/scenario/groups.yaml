# @package _global_
# Two index variables are categories, one with a rare level. The features' means differ by group,
# their spread and the noise are three times as large in one, and all have a small constant effect.
defaults: [well_specified]
data:
  index_distribution: [[0.6, 0.4], normal, [0.6, 0.36, 0.04]]
  confounding: 0.4
  confounded_features: 30
  uneven_features: step
  uneven_noise: step
  background: 0.5
