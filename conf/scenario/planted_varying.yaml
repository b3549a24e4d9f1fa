# @package _global_
# Constant and varying effects on survival, among 300 genes of TCGA's kidney cancers.
generator: sivc_study.Planted
methods: [proposed, spike_slab]
n: 336
p: 300
data:
  cohort:
    files: [pan_cancer/clinical.csv, pan_cancer/kirc_expression.tsv.gz]
    time: days
    event: dead
    index: [age, stage, grade]
    linear: [sex]
  outcome: cox
