"""Hydra configuration of the simulation studies."""
