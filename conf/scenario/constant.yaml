# @package _global_
# Twenty constant effects, and none that varies.
data:
  effects: constant
