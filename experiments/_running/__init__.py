"""Deciding what to fit next, watching it being fitted, and foreseeing how long that takes."""
