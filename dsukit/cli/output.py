"""JSON: the output that needs no terminal library."""

from typing import Any


def print_json(value: dict[str, Any]) -> None:
    import json

    print(json.dumps(value, indent=1), flush=True)
