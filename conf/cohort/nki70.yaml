# Metastasis in node-positive breast cancer, with 70 genes. From SurvSet.
defaults: [real]
data:
  public: nki70
