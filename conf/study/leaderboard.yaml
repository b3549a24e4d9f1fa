# Every method on real cohorts. cohorts=FOLDER adds the cohorts of a folder to these five.
out: results/leaderboard
replicates: 5
methods:
  - clinical
  - spike_slab
  - {method: weighted, name: Paper's estimator}
  - ridge
  - elastic_net
  - forest
  - boosting
  - {method: r_glmnet, name: glmnet lasso, optional: true}
  - {method: r_glmnet, name: glmnet ridge, alpha: 0, optional: true}
  - {method: r_ranger, optional: true}
  - {method: r_grpreg, optional: true}
  - {method: r_susie, optional: true}
sweep:
  scenario: [gse7390, nki70, ovarian, gse4335, gse1992]
