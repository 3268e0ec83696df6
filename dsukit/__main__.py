"""Makes `python -m dsukit` the same command as `dsukit`."""

from dsukit.cli import main

main()
