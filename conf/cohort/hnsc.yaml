# Overall survival in head and neck cancer (TCGA).
defaults: [real]
data:
  files: [pan_cancer/clinical.csv, pan_cancer/hnsc_expression.tsv.gz]
  time: days
  event: dead
  index: [age, stage, grade]
  linear: [sex]
