# @package _global_
# Every varying effect is even in the index (a + b t²), so none has a linear trend.
data:
  effects: even
