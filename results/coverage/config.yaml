format: 2
first_replicate: 1
validation_n: 2000
methods:
- method: spike_slab
  name: spike_slab
  standardize: true
generator: sivc_study.Simulation
data:
  independent: true
  index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
  psi: [0.4, -0.2, 0.3, -0.2]
fit: {}
n_jobs: 2
parallel:
  backend: local
  address: null
  jobs: 1
  cluster: {}
  patience: 60.0
out: results/coverage
timeout: null
until:
  metric: null
  mcse: null
  max_replicates: 1000
tables: {}
figures: [nested_loop]
metrics: [constant_bias, constant_coverage, constant_width, varying_bias, varying_coverage, varying_width,
  prediction_coverage, prediction_width, survival_coverage, survival_width]
keep_models: false
cohorts: null
sweep: {}
settings:
- scenario: clear_few
  data.feature_distribution: two_modes
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: two_modes
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: two_modes
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_few
  data.feature_distribution: two_modes
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: two_modes
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: two_modes
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_few
  data.feature_distribution: dosage
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: dosage
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: dosage
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_few
  data.feature_distribution: dosage
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: dosage
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: dosage
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_few
  data.feature_distribution: mutation
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: mutation
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: mutation
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_few
  data.feature_distribution: mutation
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: mutation
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: mutation
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_few
  data.feature_distribution: zeros
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: zeros
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: zeros
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_few
  data.feature_distribution: zeros
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: zeros
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: zeros
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_few
  data.feature_distribution: lognormal
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: lognormal
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: lognormal
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_few
  data.feature_distribution: lognormal
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: lognormal
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: lognormal
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_few
  data.feature_distribution: twins
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: twins
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: twins
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_few
  data.feature_distribution: twins
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_few
  data.feature_distribution: twins
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_few
  data.feature_distribution: twins
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: two_modes
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: two_modes
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: two_modes
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: two_modes
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: two_modes
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: two_modes
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: dosage
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: dosage
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: dosage
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: dosage
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: dosage
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: dosage
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: mutation
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: mutation
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: mutation
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: mutation
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: mutation
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: mutation
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: zeros
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: zeros
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: zeros
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: zeros
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: zeros
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: zeros
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: lognormal
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: lognormal
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: lognormal
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: lognormal
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: lognormal
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: lognormal
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: twins
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: twins
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: twins
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_some
  data.feature_distribution: twins
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_some
  data.feature_distribution: twins
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_some
  data.feature_distribution: twins
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: two_modes
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: two_modes
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: two_modes
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: two_modes
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: two_modes
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: two_modes
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: dosage
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: dosage
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: dosage
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: dosage
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: dosage
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: dosage
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: mutation
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: mutation
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: mutation
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: mutation
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: mutation
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: mutation
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: zeros
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: zeros
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: zeros
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: zeros
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: zeros
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: zeros
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: lognormal
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: lognormal
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: lognormal
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: lognormal
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: lognormal
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: lognormal
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: twins
  data.modifiers: continuous
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: twins
  data.modifiers: continuous
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: twins
  data.modifiers: continuous
  data.outcome: cox
  n: 600
  data.signal: 0.34
- scenario: clear_many
  data.feature_distribution: twins
  data.modifiers: categorical
  data.outcome: gaussian
  n: 400
  data.signal: 0.33
- scenario: clear_many
  data.feature_distribution: twins
  data.modifiers: categorical
  data.outcome: binary
  n: 1500
  data.signal: 0.44
- scenario: clear_many
  data.feature_distribution: twins
  data.modifiers: categorical
  data.outcome: cox
  n: 600
  data.signal: 0.34
cells:
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: two_modes
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: two_modes
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: c35b8b7d49f748d3
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: two_modes
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: two_modes
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 88ebb9f33f611b9f
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: two_modes
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: two_modes
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 54a88eeafd91af37
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: two_modes
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: two_modes
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 13bd1bffa78c42b5
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: two_modes
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: two_modes
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 1a01a9509f3d4fe1
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: two_modes
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: two_modes
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 1712d36d9e194f3f
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: dosage
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: dosage
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 34550f720a6f4ef2
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: dosage
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: dosage
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: b3644c71ed6bd9f1
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: dosage
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: dosage
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: f997a08d20d8b4cb
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: dosage
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: dosage
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: f44f7ccb40355f88
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: dosage
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: dosage
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: fe1041548dd7a283
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: dosage
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: dosage
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 3dede9da9d7d7728
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: mutation
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: mutation
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 5c7ec2d3b15f7498
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: mutation
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: mutation
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: b8cb4503ae368e7e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: mutation
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: mutation
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 7c2a3198a939bbf2
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: mutation
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: mutation
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 2158be3ea71ce780
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: mutation
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: mutation
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 39122cb8f9f3f078
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: mutation
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: mutation
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 51d89c585f76167d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: zeros
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: zeros
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: bfe60f95e731ae20
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: zeros
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: zeros
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 19babbecfc281cb7
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: zeros
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: zeros
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 9bd31e0e41ca5d2d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: zeros
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: zeros
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 0c197758b91d550e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: zeros
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: zeros
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: a2bda0f3736360e3
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: zeros
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: zeros
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 6f448c7fc11aaa95
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: lognormal
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: lognormal
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 2ee4090f79c4065c
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: lognormal
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: lognormal
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 10cd4d7bbbe595a6
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: lognormal
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: lognormal
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: c33c97e3fac4b47b
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: lognormal
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: lognormal
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 92e6e487a372698a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: lognormal
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: lognormal
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: dc70352f4b241240
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: lognormal
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: lognormal
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 6efe511c1397381c
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: twins
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: twins
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 3f7ccefecba7509d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: twins
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: twins
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 1045b0a4994e51d3
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: twins
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: twins
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: d9448c34ba152edf
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: twins
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: twins
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: f650b342bea43e21
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: twins
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: twins
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: d1f81c66335b1066
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_few
    p: 5
    data.feature_distribution: twins
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1]]
    feature_distribution: twins
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 3759a7112233e4f3
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 20
  description: A small panel, in which two effects are constant and two vary, each with a variable of
    its own. Two index variables are continuous, and the others have two and three categories.
  signals:
    constant: 2
    varying: 2
  changed: {}
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: two_modes
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: two_modes
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: e86da6141620154a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: two_modes
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: two_modes
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: b2260c3be0a4450e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: two_modes
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: two_modes
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 7c51faf57e196fb8
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: two_modes
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: two_modes
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 972da525083d4c87
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: two_modes
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: two_modes
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 2578a4b054beae47
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: two_modes
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: two_modes
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: e6c16690bd34d978
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: dosage
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: dosage
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: f5a4d47a80494924
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: dosage
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: dosage
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: c3d7c26b4e6e1582
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: dosage
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: dosage
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 84f0e07be6a1eb24
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: dosage
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: dosage
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 3ae06b44cdb82d4c
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: dosage
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: dosage
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 637b8fbc38110a94
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: dosage
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: dosage
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: e442744a76c6da74
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: mutation
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: mutation
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 393caa1d6a50c893
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: mutation
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: mutation
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: fe93bffe49fff7b5
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: mutation
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: mutation
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: f04d7a9a39b3914e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: mutation
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: mutation
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: bdeb791337da1ae6
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: mutation
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: mutation
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: c49383a94a0082b9
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: mutation
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: mutation
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 8f03fb0b7f8afef6
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: zeros
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: zeros
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 3c523543e7197e1d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: zeros
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: zeros
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: afb5f54c4e132944
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: zeros
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: zeros
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 636bb91495338005
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: zeros
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: zeros
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: eba8f78e27490b5c
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: zeros
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: zeros
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 68760214831b7b9a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: zeros
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: zeros
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 6dc2c7865f482a1e
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: lognormal
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: lognormal
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 15828d1b1aedb448
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: lognormal
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: lognormal
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: dad546fc9b10f535
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: lognormal
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: lognormal
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: adacc7b2734036c0
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: lognormal
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: lognormal
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: cae1ff68529fc311
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: lognormal
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: lognormal
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: b58d06e259447b02
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: lognormal
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: lognormal
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: b54eabcfebd4d593
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: twins
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: twins
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: abe6873d0f76bfc8
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: twins
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: twins
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: fd0882d10610aecf
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: twins
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: twins
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 1886f91c691aeb5b
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: twins
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: twins
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 95fbd922b826a0ab
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: twins
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: twins
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: b7d3094caf8c9031
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_some
    p: 50
    data.feature_distribution: twins
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1]]
    feature_distribution: twins
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 4c62d2c99115f382
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 12
  description: The index variables of clear_few, with four constant effects and four that vary.
  signals:
    constant: 4
    varying: 4
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: two_modes
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: two_modes
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 1ee27d86eab83479
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: two_modes
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: two_modes
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 6ceb98e72104b07a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: two_modes
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: two_modes
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 1e50b444da015ae9
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: two_modes
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: two_modes
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 9165de0f8ea9311b
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: two_modes
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: two_modes
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: c061f7db404cbe1c
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: two_modes
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: two_modes
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: dbe4e4e0278779d1
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: dosage
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: dosage
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 8286dc7a30ee6866
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: dosage
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: dosage
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 7b50ca351118aedb
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: dosage
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: dosage
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 05db66f5f009cfe5
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: dosage
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: dosage
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 4f94ffdb138c69e7
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: dosage
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: dosage
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: d7316d3a23310337
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: dosage
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: dosage
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 65d3d5df9435400d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: mutation
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: mutation
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: e035bc467c9f4ccf
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: mutation
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: mutation
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 84b696e7055df408
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: mutation
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: mutation
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 180816f599ebee5f
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: mutation
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: mutation
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 79ea87dccc4eaca7
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: mutation
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: mutation
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 45903ad43263f8ce
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: mutation
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: mutation
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 6cde6818d9025906
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: zeros
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: zeros
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: d90e8d102c381a25
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: zeros
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: zeros
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 61b6f98272438726
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: zeros
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: zeros
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: ce150bee6145fc56
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: zeros
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: zeros
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: febd13074e217982
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: zeros
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: zeros
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 724555a0ae242b06
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: zeros
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: zeros
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: bb8a7f1f6003a3ba
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: lognormal
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: lognormal
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: dbb637ad192ee12d
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: lognormal
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: lognormal
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 8f09072f1ab3584c
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: lognormal
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: lognormal
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: c4b7deb2c4f1eba3
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: lognormal
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: lognormal
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 462baa1d7281e18a
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: lognormal
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: lognormal
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: e65a16e90646f57f
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: lognormal
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: lognormal
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: eda50a9c383de166
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: twins
    data.modifiers: continuous
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: twins
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 37011d9880fa8758
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: twins
    data.modifiers: continuous
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: twins
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 69d2263f629ae21b
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: twins
    data.modifiers: continuous
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: continuous
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: twins
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 88e2c9d38b4889e4
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: twins
    data.modifiers: categorical
    data.outcome: gaussian
    n: '400'
    data.signal: '0.33'
  n: 400
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: twins
    outcome: gaussian
    signal: 0.33
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabRegressor
    params:
      standardize: true
    ignores: []
    key: 79df68671c1db13f
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: twins
    data.modifiers: categorical
    data.outcome: binary
    n: '1500'
    data.signal: '0.44'
  n: 1500
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: twins
    outcome: binary
    signal: 0.44
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabClassifier
    params:
      standardize: true
    ignores: []
    key: 3745ddc0623db7b2
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
- setting:
    scenario: clear_many
    p: 2000
    data.feature_distribution: twins
    data.modifiers: categorical
    data.outcome: cox
    n: '600'
    data.signal: '0.34'
  n: 600
  validation_n: 2000
  generator: sivc_study.Simulation
  data:
    independent: true
    index_distribution: [normal, normal, [0.4, 0.6], [0.4, 0.3, 0.3]]
    psi: [0.4, -0.2, 0.3, -0.2]
    modifiers: categorical
    effects: [1, [0, 1], -1, [0.5, -1], 1, [-0.5, -1], -1, [0, 1], 1, [0, -1], -1, [0.5, 1]]
    feature_distribution: twins
    outcome: cox
    signal: 0.34
  methods:
  - name: spike_slab
    label: spike_slab
    estimator: sivc.SpikeSlabCox
    params:
      standardize: true
    ignores: []
    key: 4d2d5f3166b7048c
    description: The Bayesian single-index model, in which each effect is zero, constant or varying.
  replicates: 6
  description: The index variables of clear_few, with six constant effects and six that vary.
  signals:
    constant: 6
    varying: 6
  changed:
    validation_n: '2000'
  metrics: {}
run:
  finished: 2026-12-24 22:51:05 UTC
  computed: 1368
  reused: 0
  seconds: 382.3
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
