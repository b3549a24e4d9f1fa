"""Tables, figures and the report. They read a run folder's tidy tables and nothing else."""
