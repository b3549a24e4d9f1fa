# @package _global_
# Three signals act more steeply above 0.5, and correlate 0.5 with the index.
defaults: [well_specified]
data:
  curve: hinge
  curved_features: 3
  confounding: 0.5
  confounded_features: 3
  confounder: index
