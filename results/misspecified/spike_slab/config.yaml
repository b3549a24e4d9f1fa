format: 2
replicates: 100
first_replicate: 1
validation_n: 5000
methods: [spike_slab]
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
out: results/misspecified/spike_slab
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
    key: 9e805fdd533fe28d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: d914452dd3ac08ab
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 3408563167e29c26
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 7a362a7cbf73d8e9
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 38bcf91a2c117261
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 0b8ff63bc280c388
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: d5949bb79bbf1831
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 492ea6d4f7f5edd8
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: eabd1f3a26ae6009
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 59edf577462d3414
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 63e640608e13bc3c
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 3c26abe5fa83929e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 84e3876831a0bd45
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: a2f681c83143a220
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 3c73cb3868753f0e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 9e98ed019e350e1a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 223debc9fa4ef141
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 3cdb2740fa71493a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 7915d7c20f98a5c0
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 5cd83a9b718a2fd0
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: dbcd759994041080
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 5878aa04f47e5fd0
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 314b75dfeb7298d4
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 6e8b95b6baf2248b
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: 93067be50c315a05
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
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
    key: b9d3bbbba48ff558
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
  description: Cox, with a small effect of every feature that acts only in the larger of two groups.
  signals: {}
  changed: {}
  metrics: {}
run:
  finished: 2026-12-24 22:26:22 UTC
  computed: 2600
  reused: 0
  seconds: 875.3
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
