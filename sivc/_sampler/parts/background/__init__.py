"""The background: a small normal effect of every feature."""
