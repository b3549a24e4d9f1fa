"""Other people's methods, set up as a careful user would, to compare ours with."""
