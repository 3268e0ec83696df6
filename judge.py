#!/usr/bin/env python3
"""The local judge. Installed, the same command is `dsukit`."""

import sys

if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        print("error: run the judge itself on Python 3.11 or later", file=sys.stderr)
        sys.exit(2)
    try:
        from dsukit.cli import main

        main()
    except ModuleNotFoundError as error:
        print(f"error: {error}; install what the judge needs: pip install .", file=sys.stderr)
        sys.exit(2)
