# @package _global_
# The paper's effects on the log-odds of a binary outcome.
data:
  outcome: binary
