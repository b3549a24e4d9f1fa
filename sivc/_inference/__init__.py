"""Classical tests and intervals, beside the fits: for single features, and for a fitted model."""
