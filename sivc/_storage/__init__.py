"""Saved models. ``schema`` says what model.json holds, in the terms of ``codecs``."""
