format: 2
replicates: 5
first_replicate: 1
validation_n: 5000
methods: [clinical, elastic_net]
generator: sivc_study.RealCohort
data:
  folds: 5
fit: {}
n_jobs: 1
parallel:
  backend: local
  address: null
  jobs: 1
  cluster: {}
  patience: 60.0
out: cohorts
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
  scenario: [gse7390, nki70]
cells:
- setting:
    scenario: gse7390
    p: 76
  n: 198
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    public: gse7390
  cohort:
    outcome: cox
    events: 51
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: a9a86bb8aa721295
    description: The clinical variables alone, with linear effects and no penalty.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 937c3a52c5fba894
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  replicates: 5
  description: Distant metastasis in node-negative breast cancer, with 76 genes. From scikit-survival.
  signals: {}
  changed: {}
  metrics: {}
- setting:
    scenario: nki70
    p: 70
  n: 144
  validation_n: 5000
  generator: sivc_study.RealCohort
  data:
    folds: 5
    public: nki70
  cohort:
    outcome: cox
    events: 48
    folds: 5
  methods:
  - name: clinical
    label: clinical
    estimator: sivc.LassoCox
    params:
      adaptive: false
    ignores: []
    key: c8dcb7435796d6fd
    description: The clinical variables alone, with linear effects and no penalty.
  - name: elastic_net
    label: Elastic net
    estimator: sivc._rivals.linear.ElasticNet
    params: {}
    ignores: []
    key: 013eb9beab5815b3
    description: The cross-validated elastic net on normal scores, with the clinical variables unpenalized.
  replicates: 5
  description: Metastasis in node-positive breast cancer, with 70 genes. From SurvSet.
  signals: {}
  changed: {}
  metrics: {}
run:
  finished: 2026-12-24 09:15:21 UTC
  computed: 20
  reused: 0
  seconds: 11.1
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
  filelock: 4.7.0
  psutil: 7.2.2
  threadpoolctl: 3.8.0
  tqdm: 4.70.2
  charset_normalizer: 3.5.3
  loky: 3.7.0
  openpyxl: 3.1.5
  pyarrow: 26.0.1
  sksurv: 0.28.0
