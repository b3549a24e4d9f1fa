format: 2
n: 500
replicates: 100
first_replicate: 1
validation_n: 5000
methods: [proposed, main, interaction, spike_slab]
generator: sivc_study.Simulation
data: {}
fit: {}
n_jobs: 1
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
    key: 32495aa234b62e20
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 1f18550293bde019
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: a701d1457b891bb7
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: f1fe5fce6644279e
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
    key: 2522db6a86d67626
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 459d8b43e2aa2fda
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 7176cf018883eb30
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 118a18358403e4dc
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
    key: 323f965dd59af935
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 64bb444c9b657c7f
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: c81c5327a438a061
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: f8c3cd48ba5ae379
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
    key: 03374dea38390786
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 43e194a9ad1a5b75
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 43f7d084d45b248d
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 3d3d1b71b961da0d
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
    key: 11c846af805969ed
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      interactions: false
      standardize: false
    ignores: []
    key: edb2126a9a6d9042
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: a0056e1c33a92888
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 9dfc16bff2f6146e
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
    key: 8a2e9d0bb22b68ea
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 9fda7708c252ae5f
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: ff42f1dddc996f64
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: a086a9d0365a0eb1
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
  description: The paper's right-censored outcome, about 30 % censored.
  signals:
    constant: 10
    varying: 10
  changed: {}
  metrics: {}
run:
  finished: 2026-12-24 10:52:40 UTC
  computed: 2400
  reused: 0
  seconds: 1851.1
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
