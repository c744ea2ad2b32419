"""`python -m vcmcc`."""

import sys

from vcmcc.cli import main

if __name__ == "__main__":
    sys.exit(main())
