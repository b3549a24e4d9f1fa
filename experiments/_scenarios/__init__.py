"""Data generators: random streams, true effects, covariates and outcomes."""
