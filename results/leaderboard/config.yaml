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
    key: f14900f61370e73c
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: e24ded13f4780cd7
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: d39d426d067e2814
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 4e3fbe7b051b107b
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 8e4d2f70a833051c
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: b9dc06665f01160b
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: a43704a41163ec0d
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 93e6a598f0fc3171
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: c1a45b0aab7784a8
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: de619661146e944c
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c57d24102df3577b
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
    key: a74afc837a6132b5
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 7804a7378e683101
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 6b1f6280fa1fd48b
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 89f6da6c7ca0fb3d
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 47a2c000bdd58059
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 68bc42eb59eb8ab5
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: df6f0e8db01b6008
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 459cf5e630c8e779
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 61a8dfdf0a053ad7
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 3d5449023cb50c61
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 4f6a4277b7b35e26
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
    key: a0aff4932d224f33
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: a70daefd5f71a3ba
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 309b94795a190cea
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 8015b27db521c546
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: a51991adb6564bda
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: bca5704b5263d555
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 8024a243677a103b
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: eea4fef0ce8a71a4
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 0e2e4ac2cfcccad9
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0cc7b739977925e6
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: f3691942d136a507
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
    key: 3cefc44630030aeb
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: e96e31890dd3c376
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 0b04773b4d8dddd7
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 21034cddab939620
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 5ca7bcbeeb0b4639
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: e785ac98c44c1013
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: dea9d38be0578985
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5d4799ffb79cc927
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 38e599e6dbc6b372
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7f1f7847003a72d9
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 1ef107bd5b8bdb7e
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
    key: 0859d7bfa65bef04
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: '9489246684898464'
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 81aa7cb5818cc77e
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: f020c9bf93cd5e85
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: a3394e1952d44d49
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 2f389c7c936b2396
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 8b48ae8e38aab341
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6b60bf3840d2660f
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: ec03a9f60609ead3
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 68383fbf9aebddc9
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 662ebe5d621c2312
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
    key: 6cc4d187f722fb8f
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 93db97454eb965a5
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 5d58c11b99ddc1d7
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 5d465ba68f1449e4
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: ab048bfd1445812f
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 798bea6dd4e4b997
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: bed2d6f776ddf274
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: e3ec81ebcac649f5
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: d8a78ae6edd8712f
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c6e587c759922eff
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 4f140cd2ee969c43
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
    key: 1c5674b10bddad1d
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: ed2072bb77c75f0e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 387f596750e1bfe3
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: b880f6046abdc547
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 23f3c4bdd2b8c368
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 43d3cf10a01bff26
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 38f25a333e49e878
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: eeb352f189bc539c
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 51d2ba23b16f6730
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: ec307ecf4526b06a
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d3bd20b0a89a39e8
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
    key: 7200c70043ca73c1
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 5ba5bfaeab848f0d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 7a7019907c542d00
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 9cf767c455d89141
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: fd018517713cf380
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 55088dd9fac8ace1
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: ba5019291e629849
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 19583ba95e16171f
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 06e8cf2ed6bf62b0
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 3d4b514d1a59a35a
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c989bd46c5edbbd7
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
    key: b60dbbf79339d953
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabClassifier
    params: {}
    ignores: []
    key: 7d1e88b1997c0200
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCClassifier
    params:
      extrapolate: true
    ignores: []
    key: bb2eb3fb76b9b69e
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 466f8c6644657b67
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: de5696cc04303465
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 9c4cec6dac93bede
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: ec38ee86ee820241
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 21bbc8aa2ad173d4
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 7b4a5aa9467e5012
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: bf637b6e45c0572a
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d278146b18e3b79a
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
    key: 582363209096cf1d
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabClassifier
    params: {}
    ignores: []
    key: cbee8d939e6bc491
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCClassifier
    params:
      extrapolate: true
    ignores: []
    key: c7bac9c14ba53e11
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 35e4571627b84c76
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: c8b7da11e0c94865
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: a06633d27d1db27f
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 137e35a09ed7abe1
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 63725f9fa0431a39
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 20ff06bb85853aa3
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: de3d83e6eb31eb68
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5e933c913d2040ba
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
    key: 6dd76ed1bb850935
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 58cdced00dea8776
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 2e2bcb0882d15d6a
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 646f32e848c032eb
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 3068dfedf5bea3de
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 61261ec0064c7b1c
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 643630e6d43f9ad3
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d84b0b0274aa90a1
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 42ae47ebfae78e72
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d1bcbf4a20be59a7
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5f6cc3383ca3b1f2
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
    key: f3f566cc65fa8d55
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 838b8b99e3d9998a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 809e310b1581baa7
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 48c8d53dd5ff80c3
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 89ea0c5d190cd47f
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: edce05e5096261ad
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 419cbaa5571a7f9e
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 98258c5297e09d86
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 13f3f1d805cee782
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 28ec3caf688f4ff1
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 9b0028e49701f552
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
    key: ed8f17b4eb96bbea
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: a473131080554968
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: d101fe9c23f528c7
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 4869430d9b63929d
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 0bbce225fb424a36
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 4771d64874ae7d2f
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: d332e288ffc58b57
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5d3ee5e802c6a903
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 0e2eb2f4cdd4192b
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 9495593959e08818
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 13f32a324faa96d3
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
    key: 81291c6465eb4ef1
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 62b2b2111e87ebc3
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: e8c4e25e4d1201c2
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 377535cec9e0527b
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 4d0cbef733a350ff
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 23b23c0bef1e114a
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 27baa304e6fca8eb
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7a6cdf9f097d8294
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 5c719140ca9a2a92
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 43f34f0db46e0711
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c20f6e9b57e02c8d
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: f6a30e86942766d8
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
    key: e9380bf3aa7a1b85
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params: {}
    ignores: []
    key: 55d6cf423123f1e3
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCCox
    params:
      extrapolate: true
    ignores: []
    key: 6e52d643c17b012e
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: ed46a8c7e00e6e14
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 943baba8f3fb95aa
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 5e249856314d07d5
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 00d17ebaddeb3205
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 571f3f8401c67b26
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 40f12f6f71739036
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 403dc08cae6666db
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: f972eb19c2bc9344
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
    key: 7eebd40b83e331b7
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 292e93a1bbd701fa
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 0184ab47747681c1
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 2c402d46715b8147
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 2b27ed83555f847d
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 38e31d5b522a8864
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: fdc00dd9e1bd53d5
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c331308011fd2620
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 92d4c11c0ad426bd
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 60ab0d0bbb362dd9
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 244586925fa4f17e
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: cc6299c6dcd9634d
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
    key: 6d3998ff3b5ffc1c
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 39961214d8347a5d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 196e171a36e93f4c
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 09aafc4c46c15298
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 2d15c7a6f477b64e
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: be67c287a508c06e
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 7edb4e3ac1ca3fa8
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: dc710d93b34808c7
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 144833fdef57cd1c
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: e145b84cc3f36ab7
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: e61afdf085b240fd
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 678109637f2731ab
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
    key: cae0515610cccb0f
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 7c47c1819ef48c2b
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 14c897d540171373
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 87d61ce5aed2ab15
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: ffc4cde2bdda6203
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 5c16bdedb8eef8e8
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 9ba79bb126e84d92
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5db8248cacedcd11
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 53a31f17755d9e1a
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b5f7dce0f1ef11f3
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b05bbe736f27dcdc
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5130b3e92c310395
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
    key: 2dd4ee08f8bef9fc
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: ff961b34bd6f4f04
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: eb4b1681db6ca076
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: c35f6ed77268de6a
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 3e78b94384ca6217
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 7275db46dcdfa231
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: c625889ee76e2f42
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 2e95e68e04968527
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: be926081c61e6907
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7a65dd070b27025c
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7afe795277b42002
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 43b7433013646522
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
    key: df428b1278a09443
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 186b52c927124284
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: d4f2af0cdf77d462
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 3f7185402be33e0f
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: ef95baa4cf64f4c5
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 7e2fac7dc82ef1de
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: beb8c10548190dd2
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 98d22977c19dbf96
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 581868ca65d99754
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 1a0123c3b775933c
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 1a988ebaca3cd664
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0a94468a6e86cedc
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
    key: b5eaaab761aebf6b
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 763639965f4ed063
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: ad8e708629174b9a
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 634a09a18212b8ce
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 53196137f02d830f
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 0cc592e13485116a
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 024168d76cea288e
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 90763ffd3dd08e2d
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 273df7c0e65cf3ae
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 72d77572041f8bdd
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: f3e732eb27440a23
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0d9c86f588ac025c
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
    key: 2ca4b19570f5e284
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 437493467508b3ab
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 035b3414722bd735
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 47962d37657ed4ff
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: ab687e3f9635e861
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 5d4bab285536df65
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: e350e752307c0a41
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 26403cc3cf7f211d
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: decbb7a1fa9d1126
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 220f1d03cc0511af
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5fd347f10e25c3c0
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 124a4a7518f039e0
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
    key: 3a52f8e210c19984
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: 23998c0fa3197052
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: dad1522c6d8ce8dc
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 05df3773211d628c
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: bef40fdd229d874f
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: 3ce6c9374065b8d1
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 9cfe3f7ae2f2243a
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 31c871a397c46d19
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 2553d02b5bb28a6f
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 3475ccaf6b4e9121
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: f29d5de83acdb86b
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d6a3aab7bb29e810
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
    key: 21e1367b460f3ffc
    description: The clinical variables alone, with linear effects and no penalty.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params: {}
    ignores: []
    key: d57c980c44c2d41f
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: Paper's estimator
    label: Paper's estimator
    estimator: sivc.SIVCRegressor
    params:
      extrapolate: true
    ignores: []
    key: 2753ded203ad90ad
    description: The paper's penalized single-index model, with adaptive weights from a first fit.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 698d6943981a09c9
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 6b8f97d3344a1608
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: forest
    label: Forest
    estimator: sivc._rivals.trees.Forest
    params: {}
    ignores: []
    key: f5704f2a2b65e818
    description: A random forest, tuned out of bag and blended with the clinical model.
  - name: boosting
    label: Boosting
    estimator: sivc._rivals.trees.Boosting
    params: {}
    ignores: []
    key: 73f91116e4d96257
    description: Gradient boosting of trees, stopped by cross-validation and blended with the clinical
      model.
  - name: glmnet lasso
    label: glmnet lasso
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6c16dd9a6217fda6
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: glmnet ridge
    label: glmnet ridge
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
      alpha: 0
    ignores: []
    key: 42b503fb3563dd4f
    description: The cross-validated lasso of R's glmnet (ridge with alpha=0) on normal scores, with the
      clinical variables unpenalized.
  - name: r_ranger
    label: ranger
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7a35c77b9ca1a103
    description: The random forest of R's ranger, in which every split may use the clinical variables.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 1aa6a370ad206994
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 080c7c0c0f3d52a0
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: A protein's level in lower-grade glioma, from the genes (TCGA).
  signals: {}
  changed: {}
  metrics: {}
run:
  finished: 2026-12-24 14:08:57 UTC
  computed: 120
  reused: 1250
  seconds: 52.6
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
