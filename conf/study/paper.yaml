# Tables 1 and 2 of the paper, and its six figures of coefficient functions.
out: results/paper
sweep:
  scenario: [gaussian, cox]
  p: [20, 50, 100]
