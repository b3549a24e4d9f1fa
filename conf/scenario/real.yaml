# @package _global_
# A real cohort, in repeated cross-validation. The keys of `data` are the flags of `sivc fit`.
generator: sivc_study.RealCohort
methods: [clinical, spike_slab]
replicates: 10
data:
  folds: 5
