"""Fitting and scoring replicates, in this process, in workers, or on a cluster."""
