# @package _global_
# The paper's right-censored outcome, about 30 % censored.
data:
  outcome: cox
