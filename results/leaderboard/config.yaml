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
n_jobs: 2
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
figures: null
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
    key: 535068eb7ece6041
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: b1528933fc2ac20b
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 69ee06bd9a90753e
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 8750a65977673156
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: bfd7854e0fc576d3
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: a6aaa008debaf080
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 9b03381b0e7459e9
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: a2bb672e2608884a
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: c7ad56a3ea72f0de
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 39c27d1d44fb3986
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0750d86bbd0ed7b6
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
    key: 6656d6f59af0c084
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 54f629645dc33fa7
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: a0cddbf0e718b67f
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 0a063dad274cc416
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: e0e38ff04d64952d
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: f1ab8b6a06c3aca1
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: c7f08f6c3c3472fb
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 9c0efbd3d27e4cbd
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: de1131b3a572baab
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 9c6cbfefa28d1e5e
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: e901c32c65130f4a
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
    key: 804fe193c0be3a02
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 8217d51b3ae0417e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 47305cc955c6f9fe
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: c2d6e1995d4dfac4
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 141a266e66e0da50
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 59bc716415a27ea7
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 68ece5ff52ebaaaa
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 17692f0e3d98bb1c
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: f10c9777e867e528
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 8ae0b321a0b8d758
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: ec842106b5cdeb7f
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
    key: fa4525dbdc363b8b
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: d38de770bf1dd3b5
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: ad82fc72d08cb616
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: eac415dd1276f8b8
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 8b8a9eed7f9a7512
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 02670fe779424531
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: b4d63cb3ecb171b4
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: f0d9215794ba68f6
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: ff0519898f7e41f6
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: bbb5f0b55c1d6e62
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: ada73fdc541d1cb5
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
    key: fdefd3dd87c56616
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: abe987a5958e173b
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: a8fc5e23fe0149e2
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: a2755dc87eecea6f
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 3b161a5335beb6f4
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 2ac3804d4d3b16b7
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 2b8817e7e465c30a
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d4808e751d43cc09
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: a9c55f5cd17bf9ea
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d570692d1117976c
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d01a094c83adc98b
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
    key: bf5fa43412d33ac5
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: d85273c160786b59
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 43bd0e19a6e20868
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 54292020a0114963
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 2a08c6d9d9fe020c
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: b55661c5371f851a
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: b8f245edac96c324
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7b8edf22cb3c83a2
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: b3a023bf19e67c06
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c89b631712da3b7f
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 3bd73afaafb192cc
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
    key: c5cb5699bbd5198b
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: a0480292c9e43c88
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 37ab27f5fefae814
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 26a6b9b19083c988
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 084b3ed759507917
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 328fd4fb7dedc6f0
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 2b3c366f5ba7f666
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0907dac41ee6d189
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 7b130d0a91fa74f8
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 2737e50dc4226c39
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: cf6f9745eed79209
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
    key: 14520c9f6dfde2e6
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 62a34329e960519d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 61dc65f78b98f77e
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 950851711b1c15f4
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: a7298f4f35ecc391
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 766c6f3026acfca2
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 80e0d12898c1cea4
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 51a7865ba56e29d5
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 8a9358d0b01c6d4f
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7143c546dba27aec
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: da083a91667fc49f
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
    key: a7f9240117fcf192
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabClassifier
    params: {}
    ignores: []
    key: 4fa46c9977c61e5e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCClassifier
    params:
      extrapolate: true
    ignores: []
    key: 6b8099e8ec7a255b
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: bffbfa15b7304cfb
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: df1a09667aac0a7f
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: a6208435480d62bf
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 493b098d1f2c5cad
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5f19649d859577b7
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 558fda4460057313
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: cb4a718689f9ba00
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7c381508c49dda12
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
    key: facee1dd4def6b4b
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabClassifier
    params: {}
    ignores: []
    key: 9d14a7b77c05a75e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCClassifier
    params:
      extrapolate: true
    ignores: []
    key: c195e43120b78184
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 0da64325bbd57f03
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 203d7df323cb8864
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 1446a2fa853a3fe3
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: dc2802ea39168195
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b19f19e7ad33c27e
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: feeb22e3b0ea28e6
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 59aac0644c7eb384
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: bf6e9136d512ab83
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
    key: 9ac2fe8772fcc5b8
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 3b82f6c9c4a8d472
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 190dfa2467b9b461
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 6fe06bcc1ac0b13e
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 269fccdd8b9ca524
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: a846c5a8b0c086d3
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 0e04103ede5fa292
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 4e453130f777665f
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 81da40efa88dab7c
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: ae8212a3fde5ffb2
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c49d61bb34a27eb3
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
    key: 0c84747d97d4b3e8
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: b6fbdf1f47742977
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 81bc1333cd25fb62
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: cf882b99f71f26d7
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: ef3ef3118bad9d63
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 472cd99c4c7dfbd4
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: c0e944110237873c
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 88f899f8ecdaf030
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 466f93916f9bfa8b
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c6c145ca3e587a59
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 06550bdc139c998f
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
    key: 2ad651bcc690e930
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 84fa31e723a8ffef
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 88180f11280303f4
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: aa47c19afa282359
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 3315601e3653741f
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 5b0ea15171bc27c0
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: f9f6bb904a40d897
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: af397a5160f11954
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: c882f51bccb18099
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6331240cfddbd830
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 2bc792b79cbe9686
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
    key: f6eec4e1c9c228f4
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 0fbf6ebc662801a8
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: ce6853c4e0975fd3
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 920d4e3c01c5fc46
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: c8ddd35fa2998669
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 30b185e9a23d4ad7
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: d7595b1cf162a3f2
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c0cd219706213e6c
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: e034f8a19ff4b7b9
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 4e28e2c13113bfc3
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 47cc0c7e6698db6a
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 054ff0fc566bf03a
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
    key: 041b20c77c2e4bdc
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 3fd466810a82e812
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 76ba3c8cf2ee44e1
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 5ad518938c692a25
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 0a771ea83d9f023a
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: f6143774d15da65d
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 42ee79e810e61f2d
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: f19d97eeac3def1a
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 4ac6350945c20a52
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 84a863eca80ba7e3
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 23782b1f60b4017a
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
    key: 202d2c0326f0408f
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: a94867353456bedf
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: baa07ad211c48ed8
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: e3fbe2b2dae3ab00
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 1ea10e85fc9b17eb
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: feb4ceb75a694870
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 8b6d860137d7dc27
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b2ab2122ff521a57
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 5982755582be1d17
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 50815f95a5c45ceb
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: bbf4becd9df94799
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 1af8e05748aeb10c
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
    key: 274eccc83fc77fb8
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 438f88ebbe55440d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 86a2bbc7e02f059e
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 56ee50de65bafef4
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 69073684fefdc478
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 9be2a6534ae012d1
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 66c31a154de4bad7
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b94bc470fdb82965
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: a72235be80835664
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6d2707717b248f75
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6d3537b6386f4fd5
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 2b9bbe2ff1c9d794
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
    key: 9ef7e6e0bf94abb6
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: fe6cacfae2ed2da9
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: e8a5f3d85dac57d9
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 7988891ff5d4e03a
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 8c5642acdca912cc
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 02491402c0adc8f1
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: ca84e3aaba911a88
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: a2ef73390bc0a5ea
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: d21efae0935d31d5
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: ce19a4937c9af93b
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 23ad76f5a527e71f
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 1f8c17f3cdbd9d4c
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
    key: 4db13c7f61048f7e
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: a500f3d8acd69e78
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: aa9ba4bc745a5385
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 42387097180e5206
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: fd6fff1ad57f5940
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 5e053ea6462316ad
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 2764930aef138874
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b314a28666384776
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: d03b4ebe24ea0a36
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: a16dd2772d896950
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b5461f6eda80e91e
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 372441107c56b2b5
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
    key: 2b5746ea4b883617
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: b556fa3c03e8be99
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: e17b0b20a44a3df7
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 8313bbae122dec89
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 467de7e436bd9c39
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 28a46fc22aa0bcb7
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: d6a7dbe8bd2e7a93
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6be410d7b42bf80a
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 5b13b607aa4ebd35
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 218de06b7cc11102
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 3ab4da493f139126
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: bfa7039ccce46be5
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
    key: deec287010bc1257
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 9aad0296cd24298a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 0c0cd7fc37426d82
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 9ac21f6a44351e1f
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: be959a208faf0933
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: d97da7c42b8e72b2
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 6d0168a0c0a6f528
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0d4e1a858b97eae6
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: edc002c039d1a22c
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 3c5edb8ee851f752
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b4cae28305922369
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 25ac0f5c2b4dad82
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
    key: 90cd95921d14da82
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 0f3da4a2b0a8fcf1
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: c5157a1d51c825c5
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 7ed0f0c7495e87e4
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 782e2d93ae3845c9
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 58a4965b72dbfa21
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 68bc30acbe624d76
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: bbc82878e2eab42a
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 5b9ccd27a1f32806
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6c62114326f983e5
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: a369de2c1e769aeb
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0f5ab500ec4b0264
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
    key: 82fc43f0314939ef
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: bd1c08173c02509f
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: e1944268fabac37a
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: b07faa94257c9072
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: cc3ed31c439501af
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: a438eeb98c9e664d
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 76c8ab6e97b46b30
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: a9f8a1864b47c943
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: a9d700a1ad6a0e25
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 291a60d3a3b8e6c0
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 170af52dff675971
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 8872d629e79c065a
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
    key: 98b50b5552c0a1e5
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: c7231f583bd4df25
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 512d56a267a9f547
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 824fb4a42b09f4ce
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 69fa50d5f246acf5
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 3a6b73e9198063ce
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 3a78d6080bf365ae
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c7178da9e0f7d72a
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 9e0fc99bf012ba7e
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 129f09fb6bb7f944
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0ec9e1e180289ce2
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6ad92ffb1562f8b8
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: A protein's level in lower-grade glioma, from the genes (TCGA).
  signals: {}
  changed: {}
  metrics: {}
run:
  finished: 2026-12-24 22:59:48 UTC
  computed: 360
  reused: 1010
  seconds: 105.7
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
  rdata: 1.1.0
  sksurv: 0.28.0
  R: 4.3.3
  R glmnet: 4.1.10
  R survival: 3.8.3
  R ranger: 0.17.0
  R grpreg: 3.5.0
  R susieR: 0.14.2
