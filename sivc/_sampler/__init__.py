"""Sampling the spike-and-slab posterior. docs/spike-slab-method.md derives every move.

A `spec` says what is in the `model`, which joins one of the `outcomes` to the `parts`. A `sweep`
makes each part's moves in turn, and writes a `trace`. `chains` starts the chains, and runs them
until they agree.
"""
