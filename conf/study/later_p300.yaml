# The authors' later setting with 300 features.
p: 300
sweep:
  scenario: [gaussian, cox]
