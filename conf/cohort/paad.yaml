# Overall survival in pancreatic cancer (TCGA).
defaults: [real]
data:
  files: [pan_cancer/clinical.csv, pan_cancer/paad_expression.tsv.gz]
  time: days
  event: dead
  index: [age, stage, grade]
  linear: [sex]
