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
    key: cf83415af87f1be1
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: fd53fd35bf47a0d3
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 6d3009b4fd65ab0a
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
    key: ec5595b4eb512a23
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: ad62398de3a3459b
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: cdce51f7ec15be54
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
    key: 822116bdf1684b1e
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: 02a8b684f74342a1
  - name: interaction
    label: Interaction
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: true
    ignores: []
    key: c883a3023f6a50b6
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
    key: 40c9a7050b430312
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: e1ab27997d32c392
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 15c5e11f960767d7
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
    key: 2d907c4d05cde99a
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: a94c8efa707491ec
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 40d39c75d596761a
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
    key: 72fa67f7fa9f0ac3
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: 04adc190ed68ea1c
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: 4c8d70dbfce93416
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 9963fd7e12695697
run:
  finished: 2026-12-21 17:23:28 UTC
  computed: 2400
  reused: 0
  seconds: 301.4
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
