"""The run folder: the store of finished replicates, and the tidy tables made from it."""
