# Survival in breast cancer, with about 12,800 genes. From SurvSet.
defaults: [real]
data:
  public: gse4335
