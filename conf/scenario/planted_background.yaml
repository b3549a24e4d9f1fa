# @package _global_
# Six effects of ±0.3 among 200 genes of TCGA's lung adenocarcinomas, over a dense background.
generator: sivc_study.Planted
methods: [spike_slab, main]
n: 436
p: 200
data:
  cohort:
    files: [pan_cancer/clinical.csv, pan_cancer/luad_expression.tsv.gz]
    time: days
    event: dead
    index: [age, stage]
    linear: [sex]
  effects: six
  background: 0.7
