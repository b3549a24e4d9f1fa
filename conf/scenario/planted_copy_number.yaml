# @package _global_
# Six effects of ±0.3 among copy numbers of the same cohort, whose neighbours are nearly identical.
generator: sivc_study.Planted
methods: [spike_slab, {method: r_susie, optional: true}]
n: 436
p: 500
data:
  cohort:
    files: [pan_cancer/clinical.csv, pan_cancer/luad_copy_number.tsv.gz]
    time: days
    event: dead
    index: [age, stage]
    linear: [sex]
  effects: six
