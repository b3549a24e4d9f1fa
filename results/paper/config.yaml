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
figures: null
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
    key: 0e227806d1735b2f
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 9009057562ebf35c
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 79f1bf20a3eef5fb
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 5d2dd14991fa8766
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
    key: 621cf56b3cd645dd
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      interactions: false
      standardize: false
    ignores: []
    key: cfb78b1f5a515b06
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 61b3756ca2119dcc
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 93850112fa987855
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
    key: 29023e6ae875dcfe
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 2b4a5a979fc5b659
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 91836cd64a27292b
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: f34e1a4af330c1f2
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
    key: 056a7c38a64e0fb8
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 37a1eafd4e0413a0
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 707896f83261d20e
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 62d314e0a644aa23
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
    key: a57d640b806648d0
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      interactions: false
      standardize: false
    ignores: []
    key: 562c3316525bf894
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: ffd56d24289d936f
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 68a80853c3b91925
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
    key: ef47bd0adf3c0ce8
    description: The paper's penalized single-index model, without and with adaptive weights.
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      interactions: false
      standardize: false
    ignores: []
    key: a52046fe56999822
    description: The lasso and the adaptive lasso, with a constant effect of each feature.
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      interactions: true
      standardize: false
    ignores: []
    key: 17c11e67b6ba8472
    description: The lasso and the adaptive lasso on the features and their products with each index variable.
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: a53f905e0f39a489
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 100
  description: The paper's right-censored outcome, about 30 % censored.
  signals:
    constant: 10
    varying: 10
  changed: {}
  metrics: {}
run:
  finished: 2026-12-24 22:10:58 UTC
  computed: 2400
  reused: 0
  seconds: 422.5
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
