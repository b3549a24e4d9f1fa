# Relapse or death in breast cancer, with about 15,500 genes. From SurvSet.
defaults: [real]
data:
  public: gse1992
