# @package _global_
# Five signals, three of them varying, among 1,000 features.
p: 1000
data:
  effects: five
