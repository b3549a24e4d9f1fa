# Grades 3 and 4 against 1 and 2 in clear-cell kidney cancer (TCGA).
defaults: [real]
data:
  files: [pan_cancer/clinical.csv, pan_cancer/kirc_expression.tsv.gz]
  response: grade
  event_value: [3, 4]
  index: [age, stage]
  linear: [sex]
