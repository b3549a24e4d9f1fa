# The authors' later setting with constant effects only, fitted without the linear covariates.
data:
  effects: constant
  adjust: none
sweep:
  scenario: [gaussian, cox]
