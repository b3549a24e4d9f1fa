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
    key: 8ffa46a14a714a6c
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: f200e3a8f2621de7
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: a5b18e3929dc5bb5
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 8911f0a599bb00a5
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
    key: 5462aa5f0ec179d0
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: 471f5136b9843cc1
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: c09203c1f45d3364
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: fa81a28d5840986b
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
    key: d9a48658b763d9a9
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: 984654b86cc5a754
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: ad5c54e94c81ea2b
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: false
    ignores: []
    key: 1010f3e531ce1c40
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
    key: 434f8172fed9ef07
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: 9971cba865275fb6
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 023652c40ee6fa30
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 2ffeb480b8f1f06b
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
    key: a109d199ed1ffc20
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: f80e07c4fda0b9e8
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 558b7fac12c9053c
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 47f04f34db5e21b4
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
    key: 391adf7f5cf93dda
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: dbdf6fe74694b48b
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 04d50f17a83bbc01
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 9963fd7e12695697
run:
  finished: 2026-12-21 10:04:14 UTC
  computed: 2400
  reused: 0
  seconds: 314.3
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
  charset_normalizer: 3.5.3
  filelock: 4.7.0
  openpyxl: 3.1.5
  pyarrow: 26.0.1
  threadpoolctl: 3.8.0
  tqdm: 4.70.2
