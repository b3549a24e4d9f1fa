format: 2
scenario: gaussian
n: 150
p: 6
replicates: 5
first_replicate: 1
validation_n: 300
methods: [spike_slab, main]
generator: sivc_study.Simulation
data:
  outcome: gaussian
  effects: curves.EFFECTS
fit: {}
n_jobs: 1
parallel:
  backend: local
  address: null
  jobs: 1
  cluster: {}
  patience: 60.0
out: simulation
timeout: 60.0
until:
  metric: mse
  mcse: 0.5
  max_replicates: 10
tables:
  main:
    metrics: [tail_mse, 'bias:beta']
    width: 17
metrics: [scores.tail_mse]
keep_models: true
cohorts: null
sweep: {}
settings:
- {}
- data.noise_variance: 2
cells:
- setting:
    scenario: gaussian
    p: 6
    data.noise_variance: '1'
  n: 150
  validation_n: 300
  generator: sivc_study.Simulation
  data:
    outcome: gaussian
    effects: curves.EFFECTS
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 6121731ecacb8a96
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 8b3f9583e0c2d717
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  replicates: 5
  description: The paper's continuous outcome.
  signals:
    varying: 1
    constant: 1
  changed:
    data.effects: curves.EFFECTS
    validation_n: '300'
  metrics:
    tail_mse:
      meaning: The mean squared error for the fifth of new patients whose true index is most extreme.
      label: Tail MSE
      better: lower
- setting:
    scenario: gaussian
    p: 6
    data.noise_variance: '2'
  n: 150
  validation_n: 300
  generator: sivc_study.Simulation
  data:
    outcome: gaussian
    effects: curves.EFFECTS
    noise_variance: 2
  methods:
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 02394ee265d10517
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      interactions: false
      standardize: false
    ignores: []
    key: f5ef6b829c791afc
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  replicates: 5
  description: The paper's continuous outcome.
  signals:
    varying: 1
    constant: 1
  changed:
    data.effects: curves.EFFECTS
    validation_n: '300'
  metrics:
    tail_mse:
      meaning: The mean squared error for the fifth of new patients whose true index is most extreme.
      label: Tail MSE
      better: lower
run:
  finished: 2026-12-24 09:14:56 UTC
  computed: 20
  reused: 0
  seconds: 5.5
versions:
  python: 3.11.7
  sivc: 1.0.0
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
