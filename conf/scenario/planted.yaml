# @package _global_
# Two constant and three varying effects among the genes and clinical variables of GSE7390.
generator: sivc_study.Planted
methods: [proposed, spike_slab]
n: 198
p: 76
data:
  cohort: {public: gse7390}
