"""Signs that input can be fitted or predicted, but is probably not what was meant.

Each module knows one kind of slip and works on plain values, so the estimators and the command
line share them. `sivc._analysis.review` applies them to a user's files.

- ``categories``: misspelt categories, and categories without events.
- ``codes``: numbers such as -999 that stand for a missing value, and blanks that stand for 0.
- ``columns``: columns that are no features, but ids, endpoints or bookkeeping.
- ``events``: which value of a column means the event.
- ``labels``: rows whose labels disagree between X and what goes with it.
- ``losses``: samples that were dropped selectively.
- ``outliers``: single values or samples far from the rest, and raw counts.
- ``ranges``: an index or a time beyond the training data.
- ``scales``: a column whose scale differs between two sources.
- ``times``: dates where durations belong, and ties broken by round-off.
"""
