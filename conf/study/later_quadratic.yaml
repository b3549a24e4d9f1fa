# The authors' later setting with quadratic main effects, fitted without and with the squares.
sweep:
  scenario: [quadratic, quadratic_cox]
  data.adjust: [index, squares]
