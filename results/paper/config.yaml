format: 1
n: 500
replicates: 100
first_replicate: 1
validation_n: 5000
methods: [proposed, main, interaction, spike_slab]
generator: sivc_study.Simulation
data: {}
fit: {}
n_jobs: -1
parallel:
  backend: local
  address: null
  jobs: 1
  cluster: {}
out: results/paper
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
    ignores: []
    key: c81a8afd8085fd55
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: a6ae01d6d2d0fdb6
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 76b07a05fe96c288
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 015c5c33fad9ada3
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
    ignores: []
    key: 15ace3919eb557b4
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: d982c6191c4c8b53
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 186d6b46e33e2d42
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 9dd95478121d6204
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
    ignores: []
    key: 387f427805bfe98c
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: 1ebb21eafad20628
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 831172232981daa6
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 7a259280bd4af0c3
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
    ignores: []
    key: 8728f439196c0262
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: bd7030bbf1ad690e
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 2d7c623d8d826b34
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 2770ef6331694122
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
    ignores: []
    key: 26631db44cd0e52a
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: 00a615f1ca69120a
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 92391498f3c0c5c4
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: a1eed775e6d1c45f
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
    ignores: []
    key: 2c0367307d73c0ea
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: 3cb290595c79a6d5
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 80adf26459e58b4d
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: aec7a4e9035606d1
run:
  finished: 2026-12-21 08:12:54 UTC
  computed: 2400
  reused: 0
  seconds: 175.6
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
  filelock: 4.7.0
  threadpoolctl: 3.8.0
  tqdm: 4.70.2
