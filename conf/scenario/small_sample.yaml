# @package _global_
# The paper's continuous outcome in 200 rows.
n: 200
data:
  outcome: gaussian
