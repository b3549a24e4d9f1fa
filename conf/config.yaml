# A scenario overrides these, a study overrides its scenario, and the command line overrides all.
defaults:
  - schema
  - _self_
  - scenario: gaussian
  - parallel: local
  - study: null

n: 500
p: 100
replicates: 100
first_replicate: 1
validation_n: 5000
methods: [proposed, main, interaction, spike_slab]
metrics: []        # further metrics, by name or as module.function
keep_models: true  # so that a metric can be added later without fitting again
cohorts: null      # a folder of real cohorts
generator: sivc_study.Simulation
data: {}      # the generator's parameters
fit: {}       # estimator parameters, for every method that has them
n_jobs: -1    # worker processes; -1 is one for each core
out: null     # by default a folder under results/runs/, named after the settings
timeout: null # the wall seconds after which a fit is stopped and counted as failed
