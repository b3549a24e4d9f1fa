format: 2
n: 500
replicates: 100
first_replicate: 1
validation_n: 5000
methods: [proposed, main, interaction, spike_slab]
generator: sivc_study.Simulation
data: {}
fit: {}
n_jobs: 2
parallel:
  backend: local
  address: null
  jobs: 1
  cluster: {}
  patience: 60.0
out: results/paper
timeout: null
until:
  metric: null
  mcse: null
  max_replicates: 1000
tables: {}
metrics: []
keep_models: true
cohorts: null
sweep:
  scenario: [gaussian, cox]
  p: [20, 50, 100]
cells:
- setting:
    scenario: gaussian
    p: 20
  n: 500
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    outcome: gaussian
  methods:
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: d017dc25898199ef
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 3a612fe417ebbeeb
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 5dfcef7ed849622f
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: bea34cd91d9e31c9
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
  description: The paper's continuous outcome.
  signals:
    constant: 10
    varying: 10
  changed: {}
  metrics: {}
- setting:
    scenario: gaussian
    p: 50
  n: 500
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    outcome: gaussian
  methods:
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 4963b06e4d51b9cf
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 20d6ef3fc8b37ec4
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: b2f3e9d74cd1a27e
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: cbf9b5561cb9f4e8
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
  description: The paper's continuous outcome.
  signals:
    constant: 10
    varying: 10
  changed: {}
  metrics: {}
- setting:
    scenario: gaussian
    p: 100
  n: 500
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    outcome: gaussian
  methods:
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCRegressor
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: eb1708014c2e60b9
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      interactions: false
      standardize: false
    ignores: []
    key: df319cf23ef4c7d1
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 67d3715626a84755
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: cca732e54120cb20
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
  description: The paper's continuous outcome.
  signals:
    constant: 10
    varying: 10
  changed: {}
  metrics: {}
- setting:
    scenario: cox
    p: 20
  n: 500
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    outcome: cox
  methods:
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 8a76950a5f4b66ce
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      interactions: false
      standardize: false
    ignores: []
    key: c6ba542086cc439e
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: f56b2c349c8b6640
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: c1d2d3395d58c75f
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
  description: The paper's right-censored outcome, about 30 % censored.
  signals:
    constant: 10
    varying: 10
  changed: {}
  metrics: {}
- setting:
    scenario: cox
    p: 50
  n: 500
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    outcome: cox
  methods:
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 0561bdab92879136
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 84d1312829865942
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 302f13ad4a01a78e
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 065bfe0a7d6f87fe
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
  description: The paper's right-censored outcome, about 30 % censored.
  signals:
    constant: 10
    varying: 10
  changed: {}
  metrics: {}
- setting:
    scenario: cox
    p: 100
  n: 500
  validation_n: 5000
  generator: sivc_study.Simulation
  data:
    outcome: cox
  methods:
  - name: proposed
    label: Proposed
    estimator: sivc.SIVCCox
    params:
      standardize: false
      starts: paper
      extrapolate: true
    ignores: []
    key: 69f2dbdb86c51576
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 5a18e8dd76ea8764
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 02b0286648cf7e09
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 5001611ac1680fad
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
  description: The paper's right-censored outcome, about 30 % censored.
  signals:
    constant: 10
    varying: 10
  changed: {}
  metrics: {}
run:
  finished: 2026-12-24 14:06:52 UTC
  computed: 600
  reused: 1800
  seconds: 134.2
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
  filelock: 4.7.0
  psutil: 7.2.2
  threadpoolctl: 3.8.0
  tqdm: 4.70.2
  loky: 3.7.0
