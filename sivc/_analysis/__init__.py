"""From joined tables to results: the cohort, its preparation, the fit and the comparison."""
