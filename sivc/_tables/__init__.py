"""From users' files to one table of samples.

``files`` and ``archives`` open what the user named, and ``formats`` reads it. ``layout`` finds the
table among titles and totals, and ``cells`` reads numbers and gaps. ``keys`` finds the columns that
could hold ids, ``links`` matches them between files, and ``orient`` puts the samples in rows, less
the ``annotation`` of the features. ``join`` lines the tables up, with ``repeats`` dealt with, and
``patients`` says whose each sample is. ``ledger`` accounts for all that is left out on the way.
"""
