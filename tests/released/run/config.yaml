format: 1
scenario: cox
n: 500
p: 20
replicates: 2
first_replicate: 1
validation_n: 5000
methods: [proposed, main, interaction, spike_slab]
generator: sivc_study.Simulation
data:
  outcome: cox
fit: {}
n_jobs: 1
parallel:
  backend: local
  address: null
  jobs: 1
  cluster: {}
out: cox
sweep: {}
cells:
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
    key: 07ad6ce624df2974
  - name: main
    label: Main
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: false
    ignores: []
    key: a8dc535eef335e28
  - name: interaction
    label: Interaction
    estimator: sivc.LassoCox
    params:
      standardize: false
      interactions: true
    ignores: []
    key: b570dcb1a1fd3547
  - name: spike_slab
    label: Spike-slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: false
    ignores: []
    key: 2ffeb480b8f1f06b
run:
  finished: 2026-12-23 06:35:02 UTC
  computed: 8
  reused: 0
  seconds: 3.3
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
