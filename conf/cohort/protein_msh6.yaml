# A protein's level in lower-grade glioma, from the genes (TCGA).
defaults: [real]
data:
  files: [pan_cancer/clinical.csv, lgg/RPPA_LGG, pan_cancer/gbmlgg_expression.tsv.gz]
  response: MSH6-R-C
  features: [gbmlgg_expression.tsv.gz]
  index: [age, grade]
  linear: [sex]
