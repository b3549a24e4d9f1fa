# Grade 3 against grade 2 in lower-grade glioma (TCGA).
defaults: [real]
data:
  files: [lgg/nationwidechildrens.org_clinical_patient_lgg.txt, lgg/expression_panel.tsv.gz]
  response: neoplasm_histologic_grade
  event_value: [G3]
  index: [age_at_initial_pathologic_diagnosis, gender]
