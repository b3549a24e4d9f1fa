# Lung function (FEV1, as a percentage of the expected) in lung cancer (TCGA).
defaults: [real]
data:
  files: [lung/LUAD_clinicalMatrix, lung/LUSC_clinicalMatrix, lung/expression_panel.tsv.gz]
  response: pre_bronchodilator_fev1_percent
  index: [age_at_initial_pathologic_diagnosis, number_pack_years_smoked, gender, _primary_disease]
