# Relapse in four studies of ovarian cancer, with 158 genes. SurvSet's dataOvarian1.
defaults: [real]
data:
  public: ovarian
