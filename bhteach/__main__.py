"""`python -m bhteach` is the `bhteach` command."""

import sys

from bhteach.commands import main

if __name__ == "__main__":
    sys.exit(main())
