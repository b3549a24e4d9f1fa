"""Single-index varying-coefficient models for clinical and genomic data."""
