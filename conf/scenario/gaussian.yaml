# @package _global_
# The paper's continuous outcome.
data:
  outcome: gaussian
