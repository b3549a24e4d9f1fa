# The authors' later setting with tuning by AIC.
fit:
  criterion: aic
sweep:
  scenario: [gaussian, cox]
