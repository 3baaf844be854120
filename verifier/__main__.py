"""`python -m verifier` is `j551-verify`, for where pip's scripts are not on the path."""

import sys

from verifier.cli.verify import main

if __name__ == "__main__":
    sys.exit(main())
