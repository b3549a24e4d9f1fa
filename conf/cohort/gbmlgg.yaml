# Overall survival in glioma (TCGA).
defaults: [real]
data:
  files: [pan_cancer/clinical.csv, pan_cancer/gbmlgg_expression.tsv.gz]
  time: days
  event: dead
  index: [age, grade]
  linear: [sex]
