# Distant metastasis in node-negative breast cancer, with 76 genes. From scikit-survival.
defaults: [real]
data:
  public: gse7390
