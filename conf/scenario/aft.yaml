# @package _global_
# Log-normal accelerated failure times, 30 % censored.
methods: [proposed]
data:
  outcome: aft
  censoring: 0.3
