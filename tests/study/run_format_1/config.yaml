format: 1
scenario: gaussian
n: 500
p: 20
replicates: 2
first_replicate: 1
validation_n: 5000
methods:
- main
- method: oracle
  knots: 3
generator: sivc_study.Simulation
data:
  outcome: gaussian
fit: {}
n_jobs: 1
parallel:
  backend: local
  address: null
  jobs: 1
  cluster: {}
out: sample
sweep: {}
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
  - name: main
    label: Main
    estimator: sivc.LassoRegressor
    params:
      standardize: false
      interactions: false
    ignores: []
    key: d8c4b8c1ae7844ff
  - name: oracle knots=3
    label: Oracle knots=3
    estimator: sivc_study._work.oracle.Oracle
    params:
      knots: 3
    ignores: []
    key: 65a8a26c8a2ee328
run:
  finished: 2026-12-21 06:39:19 UTC
  computed: 4
  reused: 0
  seconds: 4.3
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
