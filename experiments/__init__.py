"""Simulation studies of single-index varying-coefficient models."""
