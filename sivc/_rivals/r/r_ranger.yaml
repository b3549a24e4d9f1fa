label: ranger
description: The random forest of R's ranger, in which every split may use the clinical variables.
script: r_ranger.R
outcomes: [gaussian, binary, cox]
predicts: {gaussian: mean, binary: mean, cox: log_hazard}
params:
  scores: true
