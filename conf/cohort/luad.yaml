# Overall survival in lung adenocarcinoma (TCGA).
defaults: [real]
data:
  files: [pan_cancer/clinical.csv, pan_cancer/luad_expression.tsv.gz]
  time: days
  event: dead
  index: [age, stage]
  linear: [sex]
