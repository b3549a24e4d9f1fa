"""Judging methods, for `sivc compare` and the study alike."""
