# Overall survival in bladder cancer (TCGA).
defaults: [real]
data:
  files: [pan_cancer/clinical.csv, pan_cancer/blca_expression.tsv.gz]
  time: days
  event: dead
  index: [age, stage]
  linear: [sex]
