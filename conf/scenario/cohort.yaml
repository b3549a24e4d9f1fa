# @package _global_
# The paper's Cox model with row weights, three strata and delayed entry.
methods: [proposed]
data:
  outcome: cox
  weights: true
  strata: 3
  entry: 1.0
