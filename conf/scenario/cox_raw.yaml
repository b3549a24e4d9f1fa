# @package _global_
# Cox, with skewed, confounded features that act through their normal scores.
defaults: [well_specified]
data:
  outcome: cox
  feature_distribution: skewed
  effects_on: scores
  confounding: 0.4
  confounded_features: 30
