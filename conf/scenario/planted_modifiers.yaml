# @package _global_
# Survival among 300 genes of TCGA's kidney cancers. Two effects are constant, and three vary: with
# age, with stage and with sex. In the true model, each of those products has a z of about 5.
generator: sivc_study.Planted
methods: [proposed, spike_slab]
n: 336
p: 300
data:
  cohort:
    files: [pan_cancer/clinical.csv, pan_cancer/kirc_expression.tsv.gz]
    time: days
    event: dead
    index: [age, stage, grade, sex]
  outcome: cox
  effects: [0.3, -0.3, [0, 0.38], [0, -0.34], [0, 0.34]]
  modifiers: [age, stage, sex]
