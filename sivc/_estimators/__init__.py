"""The scikit-learn estimators: input checks and results, around the tuning and the sampler."""
