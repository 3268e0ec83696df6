#!/usr/bin/env python3
"""The local judge. Installed, the same command is `dsukit`."""

import sys

if __name__ == "__main__":
    try:
        from dsukit.cli import main

        main()
    except ModuleNotFoundError as error:
        print(f"error: {error}; on Python 3.11 or later, run: pip install .", file=sys.stderr)
        sys.exit(2)
