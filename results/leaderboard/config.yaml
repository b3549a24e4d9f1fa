format: 2
replicates: 5
first_replicate: 1
validation_n: 5000
methods:
- clinical
- spike_slab
- method: weighted
  name: Paper's estimator
- ridge
- elastic_net
- forest
- boosting
- method: r_glmnet
  name: glmnet lasso
  optional: true
- method: r_glmnet
  name: glmnet ridge
  alpha: 0
  optional: true
- method: r_ranger
  optional: true
- method: r_grpreg
  optional: true
- method: r_susie
  optional: true
generator: sivc_study.RealCohort
data:
  folds: 5
fit: {}
n_jobs: 1
parallel:
  backend: local
  address: null
  jobs: 1
  cluster: {}
  patience: 60.0
out: results/leaderboard
timeout: null
until:
  metric: null
  mcse: null
  max_replicates: 1000
tables: {}
metrics: []
keep_models: true
cohorts: data
sweep:
  scenario: [gse7390, nki70, ovarian, gse4335, gse1992, blca, coadread, gbmlgg, grade_kirc, grade_lgg,
    hnsc, kirc, luad, lung_function, paad, protein_1433, protein_bad, protein_cdk1, protein_collagen,
    protein_gab2, protein_msh6, protein_paxillin, protein_rictor, protein_tuberin]
cells:
- setting:
    scenario: gse7390
    p: 76
  n: 198
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    public: gse7390
  cohort:
    outcome: cox
    events: 51
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: b5b71a787430abfc
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: aad6e18e44e8468a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: c0d04315dfab4e8f
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 1502c2c67b3aa530
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: a60de8227c2d0a9b
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: ab1e8dd228c6eb37
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 5d6d0ecf845a1283
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 1d6f32e52ea773a8
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: cab0dbfb0ed5d50d
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 48e75b21e8a931a2
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 46a1c797e67027c9
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Distant metastasis in node-negative breast cancer, with 76 genes. From scikit-survival.
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: nki70
    p: 70
  n: 144
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    public: nki70
  cohort:
    outcome: cox
    events: 48
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: b525cf63899db6ea
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 7401da885e9cb46e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: bd1cbc944f04585c
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: a03925836733553a
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: b1b51b2e0da70b85
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: f02e0ef4b15aa12b
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: d8171470910b3213
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: fa499f322b5741c4
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: bed482d829d5da22
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: e75fa1a1fdc22929
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: cb4c18ee65437be9
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Metastasis in node-positive breast cancer, with 70 genes. From SurvSet.
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: ovarian
    p: 158
  n: 910
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    public: ovarian
  cohort:
    outcome: cox
    events: 544
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: 29af5902416ee2e5
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 7a109659b673dd3d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 45ea163e95a5972f
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 7be02e12cc3c6894
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 860d31ff7b900756
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 2132a7b7d512a7c5
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 5fdd043e1ecd0277
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7c3fd7d832cdaa28
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 090db35568576317
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c6a63fcefb1a4430
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: da3baa97cf91a084
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Relapse in four studies of ovarian cancer, with 158 genes. SurvSet's dataOvarian1.
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: gse4335
    p: 12793
  n: 115
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    public: gse4335
  cohort:
    outcome: cox
    events: 38
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: cb9b3f42b424a729
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: b36e857847017cfd
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: c9d63d23012f3ca6
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 18bd298e8bbb7487
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: a3940910d6dbdadc
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 4578d37a03311e04
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: c07c982b8eb3ad0e
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 07907e156808c8d5
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: b9195e43bcc01c44
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: bd2ac6659867717d
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: a20048e554377a7d
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Survival in breast cancer, with about 12,800 genes. From SurvSet.
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: gse1992
    p: 15528
  n: 124
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    public: gse1992
  cohort:
    outcome: cox
    events: 35
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: 6c1c686b66c18799
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: fcd28170f92c8e98
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 8d242ea9985aca6b
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: e70e3c5e31dbfc2b
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 1d1415cf8ae1c201
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 43d2c8600438e49c
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 963c2216a4570583
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 058a3481a0dc6c3c
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 826311937ddf4563
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 9146f33cf416fbf1
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c64718d6f32468ee
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Relapse or death in breast cancer, with about 15,500 genes. From SurvSet.
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: blca
    p: 1554
  n: 371
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, pan_cancer/blca_expression.tsv.gz]
    time: days
    event: dead
    index: [age, stage]
    linear: [sex]
  cohort:
    outcome: cox
    events: 168
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: 27f139df0aea608c
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 003649b7febc8b9c
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 18035f4e4b143422
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: f22fa45f09a59bbd
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: ab0ea5fb23f1b37c
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 6443a00c027990d9
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 0a7b66004ff4734a
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 3b01b22c0c706078
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: b81bbf38b8c4c2b1
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: bcc0ec09bfe74e59
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: cf8119f72fc557ce
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Overall survival in bladder cancer (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: coadread
    p: 1550
  n: 323
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, pan_cancer/coadread_expression.tsv.gz]
    time: days
    event: dead
    index: [age, stage]
    linear: [sex]
  cohort:
    outcome: cox
    events: 72
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: 328c3c03c1b73ab4
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 58071dff0cc79af6
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 6885dfcbf58431c1
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: df0c489c623029f4
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 9b1bca7e094dd64d
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 313013bea8153979
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: d18d3fbe98137f04
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b7914a1207a1ff17
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: e0ed8c482ba72b1f
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 034d2a67d61f1a5e
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 893d5dde9603ca5e
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Overall survival in colorectal cancer (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: gbmlgg
    p: 1544
  n: 568
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, pan_cancer/gbmlgg_expression.tsv.gz]
    time: days
    event: dead
    index: [age, grade]
    linear: [sex]
  cohort:
    outcome: cox
    events: 187
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: 4cb0424f7b06d3fc
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 70f3162e67d1e256
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 32af94fdd0a28e31
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 9e247522c362a248
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 33206038de9c0a69
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: cf8e63c1d9452d6b
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: a5da0dc43f169077
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 1071145dc6893048
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 8e3a07afd6d3ad66
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 82c6fe8b29623bc2
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6f6d0aa89e7fea36
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Overall survival in glioma (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: grade_kirc
    p: 1555
  n: 336
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, pan_cancer/kirc_expression.tsv.gz]
    response: grade
    event_value: [3, 4]
    index: [age, stage]
    linear: [sex]
  cohort:
    outcome: binary
    events: 181
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoClassifier
    params:
      adaptive: false
    ignores: []
    key: 8298a80e7541d7fd
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabClassifier
    params: {}
    ignores: []
    key: 091ee0e9e62d63d1
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCClassifier
    params:
      extrapolate: true
    ignores: []
    key: 4045fbcdb7904597
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 4d4c887cb0bf9edc
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 16fff79e77e0d799
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 719992c26fc55cca
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 019f5f8e2991204f
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 4c719fd4762c450a
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: bfc7d4efbeec68a0
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 26849453eef0438c
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 62951854f74c3c06
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Grades 3 and 4 against 1 and 2 in clear-cell kidney cancer (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: grade_lgg
    p: 1313
  n: 478
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [lgg/nationwidechildrens.org_clinical_patient_lgg.txt, lgg/expression_panel.tsv.gz]
    response: neoplasm_histologic_grade
    event_value: [G3]
    index: [age_at_initial_pathologic_diagnosis, gender]
  cohort:
    outcome: binary
    events: 249
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoClassifier
    params:
      adaptive: false
    ignores: []
    key: 22de316ceb2cefb5
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabClassifier
    params: {}
    ignores: []
    key: 194816b27b970360
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCClassifier
    params:
      extrapolate: true
    ignores: []
    key: 24ee452974c466b0
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 1caf2f9770c6dab2
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: b1b7f795e14681e6
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 6be0cd0eac831897
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: d38daae7592da2df
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 8e7e9eaea355261b
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: ab6f6becd68bbb56
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: ab935b7f859e6d57
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 30eaee0836392c4b
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Grade 3 against grade 2 in lower-grade glioma (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: hnsc
    p: 1557
  n: 404
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, pan_cancer/hnsc_expression.tsv.gz]
    time: days
    event: dead
    index: [age, stage, grade]
    linear: [sex]
  cohort:
    outcome: cox
    events: 191
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: a5467a212a1d029d
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: dfc49dd710560466
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: f98a7038ce3bec55
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 1f041a2bc0ebdfb5
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: c041dbd02ce1b449
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: e6a6373133f3be72
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 3142f46b5c544834
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: ca3913751a657bd8
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 54ab592d38ab3e48
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 151f198fef610d3a
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5bc4984b0b13eaac
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Overall survival in head and neck cancer (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: kirc
    p: 1555
  n: 336
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, pan_cancer/kirc_expression.tsv.gz]
    time: days
    event: dead
    index: [age, stage, grade]
    linear: [sex]
  cohort:
    outcome: cox
    events: 91
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: af5adcce665e1181
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 9104f24fb62a7ff4
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 4d9191f7384d36d3
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: cedeeb5f2e718590
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: f3da08f8a4fd110d
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: f6b10feeccb834b1
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 4121632cee6ae46b
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5399cac2378fb52c
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: edf7264d51e7138c
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: bfa595a7b14066d0
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 409b67f70c6dec38
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Overall survival in clear-cell kidney cancer (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: luad
    p: 1555
  n: 436
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, pan_cancer/luad_expression.tsv.gz]
    time: days
    event: dead
    index: [age, stage]
    linear: [sex]
  cohort:
    outcome: cox
    events: 153
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: 578b53ceea2c8d0d
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: ea56cb002a06435e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: b0572fd7b5f0f3c0
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: ab270b1e7716cc1a
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 1502e8cd41c1f698
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 64fe3ac4cf47af4c
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: dfbb5e34381a1a17
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5ac44687201d65b8
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 98526f0eb64dfb90
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7e7aefa4b5af9713
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d1d9c2dd8ce9c691
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Overall survival in lung adenocarcinoma (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: lung_function
    p: 1344
  n: 324
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [lung/LUAD_clinicalMatrix, lung/LUSC_clinicalMatrix, lung/expression_panel.tsv.gz]
    response: pre_bronchodilator_fev1_percent
    index: [age_at_initial_pathologic_diagnosis, number_pack_years_smoked, gender, _primary_disease]
  cohort:
    outcome: gaussian
    events: null
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoRegressor
    params:
      adaptive: false
    ignores: []
    key: 0b2a7ac9638fd671
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 9eaa66f88a2479b3
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 1aa1d325f1a0d5ad
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 0d8de9411125387d
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 46441afe1846060c
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 34002c3bb2f889e8
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: a5816da70f24703e
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7ab94d9e1267dc8d
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 7f5dd981c4669f93
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: a6731536663e7c33
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 2e77e3409c8a4e15
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 012f2dc143a8b3ea
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: Lung function (FEV1, as a percentage of the expected) in lung cancer (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: paad
    p: 1553
  n: 162
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, pan_cancer/paad_expression.tsv.gz]
    time: days
    event: dead
    index: [age, stage, grade]
    linear: [sex]
  cohort:
    outcome: cox
    events: 89
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: 4e344693a18d1f5f
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 7091c24ac576375c
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 5b80c0cd56fd2fc5
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 78373a5a59919c06
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 5d95eda6fd5ea77e
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: d0c0514812673df4
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: d208aa84a14e154e
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: f9b94816b3935891
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: ec7308b577701dc2
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: faa329e02431b30b
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c62ae1d003d04df9
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Overall survival in pancreatic cancer (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: protein_1433
    p: 1544
  n: 392
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, lgg/RPPA_LGG, pan_cancer/gbmlgg_expression.tsv.gz]
    response: 14-3-3_beta-R-V
    features: [gbmlgg_expression.tsv.gz]
    index: [age, grade]
    linear: [sex]
  cohort:
    outcome: gaussian
    events: null
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoRegressor
    params:
      adaptive: false
    ignores: []
    key: be2c5b9c3bbb9eff
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 47e71ffc8fd9862b
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: af88e154c38e25f0
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: e215feb6b5801e39
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 95c4615e035cd1ec
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 84843d42f4c16f96
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: e14445974d89cd6a
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5f79c7fc4f6fe0fc
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 8f42ade746c25098
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 416ea8bae6a7352a
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d965e5e4fc7aca48
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 39092e105a3f3bed
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: A protein's level in lower-grade glioma, from the genes (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: protein_bad
    p: 1544
  n: 392
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, lgg/RPPA_LGG, pan_cancer/gbmlgg_expression.tsv.gz]
    response: Bad_pS112-R-V
    features: [gbmlgg_expression.tsv.gz]
    index: [age, grade]
    linear: [sex]
  cohort:
    outcome: gaussian
    events: null
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoRegressor
    params:
      adaptive: false
    ignores: []
    key: e8f6b3bc565f0274
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: ea08bbcb9cb23ab7
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: b1217983b2675437
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 302982f8ac5734e6
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 8f6d869371ed7a9b
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 052740854c863091
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 11624fc98793750b
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: a2b18d1c8f0d527e
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 53a29f84a6836a8c
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6c7a9ebd1d93a2b8
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c6dc38edafa039bf
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0b7a42437d6b68a6
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: A protein's level in lower-grade glioma, from the genes (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: protein_cdk1
    p: 1544
  n: 392
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, lgg/RPPA_LGG, pan_cancer/gbmlgg_expression.tsv.gz]
    response: CDK1_pY15-R-C
    features: [gbmlgg_expression.tsv.gz]
    index: [age, grade]
    linear: [sex]
  cohort:
    outcome: gaussian
    events: null
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoRegressor
    params:
      adaptive: false
    ignores: []
    key: 77c8e9e55297a9ed
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: abe45408d5290910
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: e5687550ae6e337c
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 241e6f696d8fd6e8
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 89cd79d75ede41af
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: a9326e27bb385c17
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 244967edbaa3a9d2
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: ec8db4d3128f0eb7
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 4db0b49a5104f2d0
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d97b7daef4c2d9e5
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: aa6e26be2b033557
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: e99e0584ab43bc1c
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: A protein's level in lower-grade glioma, from the genes (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: protein_collagen
    p: 1544
  n: 392
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, lgg/RPPA_LGG, pan_cancer/gbmlgg_expression.tsv.gz]
    response: Collagen_VI-R-V
    features: [gbmlgg_expression.tsv.gz]
    index: [age, grade]
    linear: [sex]
  cohort:
    outcome: gaussian
    events: null
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoRegressor
    params:
      adaptive: false
    ignores: []
    key: 9be3f46af0045deb
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 1feaabeb80c0ca48
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 9bf25b0550da175a
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: f49dbc8e56ac4017
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 39a3282932b02905
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 5af6911611263d54
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: f336252420d574fb
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 3b58c5c14a9bb671
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: e4b7c85e0f523edd
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 28a1d4a1724eaf26
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: ac728559bbf6bb67
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7dc0375e8cc10c43
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: A protein's level in lower-grade glioma, from the genes (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: protein_gab2
    p: 1544
  n: 392
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, lgg/RPPA_LGG, pan_cancer/gbmlgg_expression.tsv.gz]
    response: GAB2-R-V
    features: [gbmlgg_expression.tsv.gz]
    index: [age, grade]
    linear: [sex]
  cohort:
    outcome: gaussian
    events: null
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoRegressor
    params:
      adaptive: false
    ignores: []
    key: 99e9612b3e23321c
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: af5eb82b57b296f7
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 91ba12c97c5fa19a
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 72fa41df9c852775
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 21199b7f88178cfa
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 078170d9a557fb37
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 6271ec9223cb9c90
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 477d4972887a7a5a
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 3c91b532d113b632
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: bd486f253d0659b6
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: fe9b07a9fc8a2267
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 61a6f4a2b9194fc6
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: A protein's level in lower-grade glioma, from the genes (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: protein_msh6
    p: 1544
  n: 392
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, lgg/RPPA_LGG, pan_cancer/gbmlgg_expression.tsv.gz]
    response: MSH6-R-C
    features: [gbmlgg_expression.tsv.gz]
    index: [age, grade]
    linear: [sex]
  cohort:
    outcome: gaussian
    events: null
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoRegressor
    params:
      adaptive: false
    ignores: []
    key: 6fc2c83d39ef8bcb
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: faceacbccd9709ed
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 79d70efc0d67cc89
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: c4a18997a1a424ce
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: e92cbba3a588edd8
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: a5bae6bbbc36ec98
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 284e5d6d3ec5aa45
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: f43d62954849cb37
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 99c4eac7fcbbac46
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 275ffb9bd24ca6b3
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: bd4dfacae1679c39
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 1120344e31f3ebab
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: A protein's level in lower-grade glioma, from the genes (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: protein_paxillin
    p: 1544
  n: 392
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, lgg/RPPA_LGG, pan_cancer/gbmlgg_expression.tsv.gz]
    response: Paxillin-R-C
    features: [gbmlgg_expression.tsv.gz]
    index: [age, grade]
    linear: [sex]
  cohort:
    outcome: gaussian
    events: null
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoRegressor
    params:
      adaptive: false
    ignores: []
    key: 6db1b98052688553
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 82e84beba097cc07
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 0f580dd8584419aa
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 7b4edb088cf25cb5
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 2ad7a16121eabe3d
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 7a1382b53b0c9fd5
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 1ec6d019312c10f7
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: f8822ca5be5c6b2f
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: aecf0236d0f473a3
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d735745b306ebe9c
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 4fa078ee255aa8d0
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 65087e2252a2588c
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: A protein's level in lower-grade glioma, from the genes (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: protein_rictor
    p: 1544
  n: 392
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, lgg/RPPA_LGG, pan_cancer/gbmlgg_expression.tsv.gz]
    response: Rictor_pT1135-R-V
    features: [gbmlgg_expression.tsv.gz]
    index: [age, grade]
    linear: [sex]
  cohort:
    outcome: gaussian
    events: null
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoRegressor
    params:
      adaptive: false
    ignores: []
    key: dc74d5dd1cfd2c0e
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 12869532e1d5cb03
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 6a075306069c54cd
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: c9217668c0a04c09
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 1b37e30ad5efa2d1
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 74a59dea1be886b8
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: f2c02552cee04927
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 634743e85efd5a7f
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 74ff547f11e35321
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: caeee7a71ffb83fa
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b5e7be88de5ddfa8
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: caacc8d101b03ec1
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: A protein's level in lower-grade glioma, from the genes (TCGA).
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: protein_tuberin
    p: 1544
  n: 392
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    files: [pan_cancer/clinical.csv, lgg/RPPA_LGG, pan_cancer/gbmlgg_expression.tsv.gz]
    response: Tuberin-R-E
    features: [gbmlgg_expression.tsv.gz]
    index: [age, grade]
    linear: [sex]
  cohort:
    outcome: gaussian
    events: null
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoRegressor
    params:
      adaptive: false
    ignores: []
    key: 527f5b22f6f4c3b6
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: a9f652ee799c55c6
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 3a6d39096cb04eb5
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 4f2f131d2b9f763d
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 64ea90283752a2da
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: d738796fd12f2139
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 988ec1fd44f259f1
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 3d09ccded10a3c0d
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: b6c8db7aed4e9839
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 99e705607e37d45a
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c14422bd523f12af
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: a06449ade37ce9eb
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: A protein's level in lower-grade glioma, from the genes (TCGA).
  signals: {}
  changed: {}
  metrics: {}
run:
  finished: 2026-12-24 11:17:05 UTC
  computed: 120
  reused: 1250
  seconds: 336.8
versions:
  python: 3.11.7
  sivc: 1.1.0
  numpy: 2.4.6
  scipy: 1.17.1
  pandas: 2.3.3
  scikit-learn: 1.9.1
  numba: 0.68.1
  joblib: 1.6.0
  hydra-core: 1.3.8
  cloudpickle: 3.1.3
  filelock: 4.7.0
  psutil: 7.2.2
  threadpoolctl: 3.8.0
  tqdm: 4.70.2
  charset_normalizer: 3.5.3
  loky: 3.7.0
  openpyxl: 3.1.5
  pyarrow: 26.0.1
  sksurv: 0.28.0
  R: 4.3.3
  R glmnet: 4.1.10
  R survival: 3.8.3
  R ranger: 0.17.0
  R grpreg: 3.5.0
  R susieR: 0.14.2
