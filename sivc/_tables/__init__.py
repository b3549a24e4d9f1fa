"""From users' files to one table of samples.

``files`` and ``archives`` open what the user named, and ``formats`` reads it. ``layout`` finds the
table among titles and totals, ``cells`` reads numbers and gaps, and ``long`` pivots a long table.
``keys`` finds the columns that could hold ids, and ``links`` matches them between files, even if
they are ``wrapped`` in longer names. ``orient`` puts the samples in rows, less the ``annotation``
of the features. ``join`` lines the tables up, with ``repeats`` dealt with, and ``patients`` says
whose each sample is. ``alleles`` and ``mutations`` recode genetic columns. ``ledger`` accounts for
all that is left out or recoded on the way.
"""
