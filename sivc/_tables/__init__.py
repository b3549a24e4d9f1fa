"""From users' files to one table of samples.

``text``, ``excel`` and ``parquet`` read a format; ``layout`` finds the table among titles and
totals; ``cells`` reads numbers and gaps; ``orient`` puts the samples in rows; ``join`` lines up
several files. ``ledger`` accounts for all that is left out on the way.
"""
