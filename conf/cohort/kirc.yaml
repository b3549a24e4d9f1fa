# Overall survival in clear-cell kidney cancer (TCGA).
defaults: [real]
data:
  files: [pan_cancer/clinical.csv, pan_cancer/kirc_expression.tsv.gz]
  time: days
  event: dead
  index: [age, stage, grade]
  linear: [sex]
