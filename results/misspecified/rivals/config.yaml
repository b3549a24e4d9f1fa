format: 2
replicates: 5
first_replicate: 1
validation_n: 5000
methods:
- spike_slab
- proposed
- interaction
- ridge
- elastic_net
- method: r_grpreg
  optional: true
- method: r_susie
  optional: true
generator: sivc_study.Simulation
data:
  beta: [0.6, 0.8, 0]
fit: {}
n_jobs: 2
parallel:
  backend: local
  address: null
  jobs: 1
  cluster: {}
  patience: 60.0
out: results/misspecified/rivals
timeout: null
until:
  metric: null
  mcse: null
  max_replicates: 1000
tables: {}
figures: []
metrics: [false_background_modifier]
keep_models: false
cohorts: null
sweep:
  scenario: [well_specified, uneven_noise, bowl_noise, skewed_noise, outlying_noise, curved_square, curved_hinge,
    curved_clinical, dense_background, raw_features, cox_curved, cox_fading, cox_censoring, cox_background,
    cox_raw, binary_curved, binary_clinical, binary_raw, groups, binary_groups, cox_groups, cox_frailty,
    uneven_varying, many_varying, different_modifiers, signature_in_group]
cells:
- setting:
    scenario: well_specified
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: c21d3cc68af0dabd
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: ab5836a6bcdb3d83
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 0ecb3516852e1b48
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 1e8657ea8b516d8d
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 9a6afafccabdb926
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 7208d3e359f1140e
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5b10b533f0a5ffb3
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: Six constant effects of ±0.3 among features that share five factors. The model is right,
    and the other scenarios of the study misspecified depart from this one.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: uneven_noise
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    uneven_noise: first
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 6292cbd3a24c86b8
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 04b957fa0207b856
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: a5300b853eb56ecb
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 970f6d857f6d835e
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 673df09294e10ffa
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b4be7a9f3445de5a
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0b6edcaff4f6d6ac
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: The noise's standard deviation is proportional to exp(u1 / 2).
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: bowl_noise
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    uneven_noise: bowl
    noise: exponential
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 306a245bd0fe0124
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 98480bc019dc8486
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: c8e948cb37274b5b
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 1ce1dda268363aff
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: bf86482fbfa4de02
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c5ccf71616940a73
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b8179f4fab9b47c1
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: Exponential noise, which is larger at both ends of the index.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: skewed_noise
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    noise: lognormal
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: f9076af11b4d0a2e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: da74e54df0d8d3e8
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: e986dfc18842ac9b
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 5a90e9fba6ac7415
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: b16630898cfc49bc
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 21f865df7d427c80
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 50657cd69e7223b5
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: Log-normal noise.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: outlying_noise
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    noise: contaminated
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: ed9b6f89a4e250d4
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 7d29cf3dad89018a
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 7c0c50be58112287
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 59cc4de06e9ef0cc
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: e9fafdb1760be6b9
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 4d133d34a1442eb3
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: fb00b58b1169bb85
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: One error in twenty is five times as large.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: curved_square
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    curve: square
    confounding: 0.6
    confounded_features: 1
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 16435a4191be1efd
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 9a4122958229edd6
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: e9d38c5d4ccf7dc3
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 39d0ff5fd232fa22
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 92cf72f61414b30a
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: a52d84585b221aba
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 869d0a7127e20fb5
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: One signal also has 0.3 (x² − 1), and correlates 0.6 with u1.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: curved_hinge
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    curve: hinge
    curved_features: 3
    confounding: 0.5
    confounded_features: 3
    confounder: index
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 8f884a9991c66e8a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 15a9c1342e75070f
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 4ebce1bbc5917705
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: a16770d0f9abc899
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: eb13a613d7931f75
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d1ad9381cc20a910
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 05b2275a540fd481
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: Three signals act more steeply above 0.5, and correlate 0.5 with the index.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: curved_clinical
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.8, -0.5, 0.5]
    factors: 5
    main_effects: quadratic
    confounding: 0.5
    confounded_features: 30
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 050957766752abe4
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 28c21d33530f5d9e
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 66f74799264f200e
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 01667974b0d899f0
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: b720560b8bf89044
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: ea00495a31e3028f
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 13ead1a321b974b7
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: Quadratic clinical effects, and 30 features that correlate 0.5 with a clinical variable.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: dense_background
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    background: 0.7
    background_from: factors
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 2e00b402629391f1
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 590be9c3ca6e42b0
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 6109728168f0d2a4
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 0adc62ab25eee759
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 7066ec8ef2d9057c
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6d2229550780ae27
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d406327f9ec14079
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: The factors that the features share have an effect of standard deviation 0.7.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: raw_features
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    feature_distribution: lognormal
    effects_on: scores
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 1368370ef7aae779
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: da9ff1e13a9c8e60
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: ef766515cf484383
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: fe7908a75f01c2e2
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: a76befc85976f85f
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: c68689fbd4f957f4
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: cbb64a92957c0efb
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: The methods get log-normal features, and the effects act on their logarithms.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: cox_curved
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    outcome: cox
    curve: absolute
    confounding: 0.6
    confounded_features: 1
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 6bebfed4de81291a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 66b884522f668269
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 79320a1c41bd284e
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 77e0db3295db8288
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: ae06b46f424648f7
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d6aa99e3492a90b6
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Cox, with one signal that also has 0.7 |x|, and correlates 0.6 with u1.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: cox_fading
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [1.0, -0.3, 0.2]
    factors: 5
    outcome: cox
    fading: step
    confounding: 0.4
    confounded_features: 30
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 2024f370267ec40f
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 0a4e8ea569e08467
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 1cc53fafe56769ee
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: c91c34033cd58a89
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 71731e509063b564
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 8f3f1aaee1936b37
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Cox, with a strong clinical effect that ends at time 1.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: cox_censoring
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    outcome: cox
    censoring: 0.5
    uneven_censoring: index
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 188db45ad6dbd1b9
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 5a31b1c4dca72fd6
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 470ab8ed42741d2a
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: e0386f4a8e4a8494
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: f8d039bdf7ee8092
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 4c4625873b0d4ae2
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Cox, half censored, at a rate that is proportional to exp(index).
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: cox_background
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    outcome: cox
    background: 0.5
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: c9ea08827c573db0
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 8390df924481a296
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 991a52c841e00ccd
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 430f7d2c04042bc5
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: b57b9ccef48d2290
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0fb19c1008323ca7
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Cox, with a small effect of every feature.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: cox_raw
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    outcome: cox
    feature_distribution: skewed
    effects_on: scores
    confounding: 0.4
    confounded_features: 30
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: fdb450cf9d426fab
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 36b23f3be4ad8731
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 4d2dc22e59d336cf
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 014c47c7a8275cf2
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: b8d739fd4a3b043f
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 16e65847304b8fb9
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Cox, with skewed, confounded features that act through their normal scores.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: binary_curved
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    outcome: binary
    signal: 2
    curve: threshold
    confounding: 0.6
    confounded_features: 1
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: false
    ignores: []
    key: 8f1516f55a696160
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCClassifier
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 23eb6d01f2c5a411
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoClassifier
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 8eefb3d50ed372b9
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 2d1b444e8ea127f3
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: b9d58c4f52de499c
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 0ad8b197e5187fd6
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Binary, with one signal that jumps at a threshold, and correlates 0.6 with u1.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: binary_clinical
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.8, -0.5, 0.5]
    factors: 5
    outcome: binary
    signal: 2
    main_effects: product
    confounding: 0.5
    confounded_features: 30
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: false
    ignores: []
    key: b65a2cad86434bfe
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCClassifier
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 5b1a809e62da7471
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoClassifier
    params:
      interactions: true
      standardize: false
    ignores: []
    key: c09d099b318e1e6c
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 7d7d0c5e5a20c95c
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 93673e97a9be1e5b
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 031c6b327a9a1d2b
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Binary, with clinical variables that interact, and correlate 0.5 with 30 features.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: binary_raw
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    outcome: binary
    signal: 2
    feature_distribution: heavy
    effects_on: scores
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: false
    ignores: []
    key: 17d5fd6cd27963a6
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCClassifier
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: a04ca72604ae5478
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoClassifier
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 66e6f0bbd6b44fa7
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 2608b563b5faeab7
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: c78aac14f8674ec2
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 8dfc6eca00bb11a6
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Binary, with heavy-tailed features that act through their scores.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: groups
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    index_distribution: [[0.6, 0.4], normal, [0.6, 0.36, 0.04]]
    confounding: 0.4
    confounded_features: 30
    uneven_features: step
    uneven_noise: step
    background: 0.5
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 8575241bcb5bf1ec
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: a0129e372640c116
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 365f81d82939cab4
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 00c2f1a8659f9611
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 6e0734a0145f0ead
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: b05fe276a4c230f6
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 3dbc922cb40f9d90
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: Two index variables are categories, one with a rare level. The features' means differ by
    group, their spread and the noise are three times as large in one, and all have a small constant effect.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: binary_groups
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    index_distribution: [[0.6, 0.4], normal, [0.6, 0.36, 0.04]]
    confounding: 0.4
    confounded_features: 30
    uneven_features: step
    uneven_noise: null
    background: 0.5
    outcome: binary
    signal: 2
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: false
    ignores: []
    key: 472c5039d5a8a5e6
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCClassifier
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 66f588c428e3265a
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoClassifier
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 0ac08b025261e23a
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 7361bce6f6b803e8
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: ed187d1231a9732e
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: d40cb8638337edf7
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Binary, with the categories, the features and the background of the scenario groups.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: cox_groups
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    index_distribution: [[0.6, 0.4], normal, [0.6, 0.36, 0.04]]
    confounding: 0.4
    confounded_features: 30
    uneven_features: step
    uneven_noise: null
    background: 0.5
    outcome: cox
    fading: reversing
    uneven_censoring: step
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 8da82ff99eb5ba64
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 2c4fb3ab66d9cef3
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 0f2ecf16d296565c
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 1178577c4a325ed5
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 7a21f332a959e9e6
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 5e507515db0828fb
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Cox, with the categories, the features and the background of the scenario groups. The groups'
    baseline hazards cross, and one group is censored nine times as fast.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: cox_frailty
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: six
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    outcome: cox
    frailty: 1.28
    noise: gumbel
    signal: 1.5
    censoring: 0.3
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 7873bd9a2ebfbda9
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 741435857e5ec7a0
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: c8268034592145cd
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: d3bc5d014706553e
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 8c68cbd637b12027
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 71ceb4a4827001a1
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Cox, with a gamma frailty of variance 1. On the model's scale, the effects do vary a little.
  signals:
    constant: 6
  changed: {}
  metrics: {}
- setting:
    scenario: uneven_varying
    p: 100
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: five
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    uneven_noise: step
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 83319725072a6ba1
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: be0fdf6235a6dc8f
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: b2e909015a2bd8f2
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: fcf1393b89235add
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: ccc57299f4febcbd
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 2b1eee10dfa9d90a
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 451d42a8878c0765
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: Three of five effects do vary, under noise whose variance is nine times as large where
    u1 > 0.
  signals:
    constant: 2
    varying: 3
  changed: {}
  metrics: {}
- setting:
    scenario: many_varying
    p: 60
  n: 400
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: slopes
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 695b62e0ad5a7757
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: b099646842258bb6
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 177b0632246067ac
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 227219e0ce3b3958
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 6dd4f7164400d73c
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 6d5de32d246c4d1d
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  - name: r_susie
    label: susieR
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 8b63eedf653f314a
    description: The sum of single effects of R's susieR on normal scores, adjusted for the clinical variables.
  replicates: 5
  description: 'A third of the features vary: 20 of 60 have the effect 0.6 u1 + 0.8 u2.'
  signals:
    varying: 20
  changed: {}
  metrics: {}
- setting:
    scenario: different_modifiers
    p: 100
  n: 600
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: [0.3, -0.3, [0, 0.25], [0, -0.25], [0.2, 0.25]]
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    outcome: cox
    index_distribution: [[0.3, 0.7], normal, [0.5, 0.3, 0.2]]
    modifiers: [u1, u2, u3]
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: b8965e89171a1006
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 4ef328c3087bec94
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 2d4996872ce40ab9
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 1f910c5d37a5f88f
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 2ddfccbd4a413cd7
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: ac1267612c9c94e0
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: 'Cox, with two constant effects, and three that each vary with another variable: one with
    two categories, one that is continuous, and one with three categories.'
  signals:
    constant: 2
    varying: 3
  changed: {}
  metrics: {}
- setting:
    scenario: signature_in_group
    p: 100
  n: 800
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    effects: none
    beta: [0.6, 0.8, 0]
    psi: [0.5, -0.3, 0.2]
    factors: 5
    outcome: cox
    index_distribution: [[0.3, 0.7], normal, [0.5, 0.3, 0.2]]
    background: 0.7
    background_modifier: u1
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: ccca23208afa94ee
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 8876e89fedb1b699
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 0249ce2c0e4a5465
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: ridge
    label: Ridge
    estimator: sivc._rivals.linear.Ridge
    params: {}
    ignores: []
    key: 25c78306050a7331
    description: Cross-validated ridge on normal scores, with the clinical variables unpenalized.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: ee38c7780f5491dd
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  - name: r_grpreg
    label: grpreg
    estimator: sivc._rivals.r_script.RScript
    params:
      scores: true
    ignores: []
    key: 4a330232e261afc9
    description: The cross-validated group lasso of R's grpreg, on the features' normal scores and their
      products with the index variables.
  replicates: 5
  description: Cox, with a small effect of every feature that acts only in the larger of two groups.
  signals: {}
  changed: {}
  metrics: {}
run:
  finished: 2026-12-24 22:53:51 UTC
  computed: 845
  reused: 0
  seconds: 145.6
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
  charset_normalizer: 3.5.3
  openpyxl: 3.1.5
  pyarrow: 26.0.1
  rdata: 1.1.0
  filelock: 4.7.0
  psutil: 7.2.2
  threadpoolctl: 3.8.0
  tqdm: 4.70.2
  loky: 3.7.0
  sksurv: 0.28.0
  R: 4.3.3
  R grpreg: 3.5.0
  R survival: 3.8.3
  R susieR: 0.14.2
