# @package _global_
# Four true index variables among 50.
methods: [proposed]
data:
  q: 50
