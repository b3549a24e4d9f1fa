format: 1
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
    key: 33b8f13043cd3d0b
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: 51040946028284db
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 594a8b1e2316fc18
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: cb846a958743855c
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
    key: caaed03527112117
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: 488901f121a74bbc
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: e817d586d0b3134c
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 0a82c1fd1ffc93c3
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
    key: 5ce91b86ded6ba75
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: e179706ca796edb3
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: c4726474e34b22c8
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: f49cee1764753079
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
    key: f3663ab3d5608062
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: adf366ad200054ea
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 456c95a3d6d1b5cd
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 64e4b4cdd37c8696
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
    key: 7fc22464be46098e
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: 38c7ac09eb6db47d
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 7c9b3cb95ea1594f
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 953e00bf19fd4c7d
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
    key: 0016d99a482a0013
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: e211a59afdc1ae57
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 824de2f3e846b5cc
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 41aa3c71de1890df
run:
  finished: 2026-12-21 07:40:24 UTC
  computed: 2400
  reused: 0
  seconds: 757.6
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
