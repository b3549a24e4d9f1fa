"""From the command line and YAML files to a plan of what to fit."""
