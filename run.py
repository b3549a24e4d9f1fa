"""Run a simulation study, such as `python run.py scenario=cox p=100`. See `--help`."""

import sys

from sivc_study._cli import main

if __name__ == "__main__":
    sys.exit(main())
