# @package _global_
# No feature has an effect.
data:
  effects: none
