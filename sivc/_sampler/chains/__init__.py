"""Where the chains start, where they spend their effort, and when they stop."""
