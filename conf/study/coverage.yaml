# Whether effects and intervals are right on features that are shaped like real ones.
out: results/coverage
methods:
  - {method: spike_slab, name: spike_slab, standardize: true}
metrics: [constant_bias, constant_coverage, constant_width, varying_bias, varying_coverage,
          varying_width, prediction_coverage, prediction_width, survival_coverage, survival_width]
keep_models: false
figures: [nested_loop]
sweep:
  scenario: [clear_few, clear_some, clear_many]
  data.feature_distribution: [two_modes, dosage, mutation, zeros, lognormal, twins]
  data.modifiers: [continuous, categorical]
settings:
  - {data.outcome: gaussian, n: 400, data.signal: 0.33}
  - {data.outcome: binary, n: 1500, data.signal: 0.44}
  - {data.outcome: cox, n: 600, data.signal: 0.34}
