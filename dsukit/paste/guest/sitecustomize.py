"""Tells a library from the user's own modules.

Loaded as `sitecustomize`, it hides all but libraries from a paste, as a judge would lack them. Run
as `sitecustomize.py NAME COUNT FOLDER...`, it prints where NAME is, with COUNT of the folders
searched before the usual ones and the rest after.
"""

from __future__ import annotations

import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

GIVEN = set(map(os.path.abspath, os.environ.get("PYTHONPATH", "").split(os.pathsep)))
USUAL = sys.path[__name__ == "__main__" :]
OWN = [folder for folder in USUAL if folder not in GIVEN] + ["-packages"]
STANDARD = OWN[: ["-packages" in folder for folder in OWN].index(True)]  # editable installs follow


def holds_installed(folder: str) -> bool:
    names = os.listdir(folder) if "-packages" not in folder and os.path.isdir(folder) else []
    return "-packages" in folder or any(name.endswith(".dist-info") for name in names)


def find(name: str) -> tuple[Any, str]:
    """Return a top-level module's spec, and the folder that it is in unless it is a library's."""
    finders = [f for f in sys.meta_path if f is not Fence and hasattr(f, "find_spec")]
    spec = next(filter(None, (finder.find_spec(name, None) for finder in finders)), None)
    places = (
        [*(spec.submodule_search_locations or ()), *[spec.origin] * spec.has_location]
        if spec
        else []
    )
    folder = os.path.dirname(os.path.abspath(places[0] or "")) if places else ""
    return spec, "" if folder in STANDARD or (
        folder in USUAL and holds_installed(folder)
    ) else folder


class Fence:
    start = os.getcwd()

    @classmethod
    def find_spec(cls, name: str, path: Any = None, target: Any = None) -> Any:
        spec, folder = find(name) if path is None else (None, "")
        beside = os.path.dirname(os.path.realpath(getattr(sys.modules["__main__"], "__file__", "")))
        if name == "dsukit" or (folder and os.path.realpath(folder) not in (beside, cls.start)):
            raise ModuleNotFoundError(
                f"No module named {name!r} in the paste (see --include)", name=name
            )
        return spec


if __name__ == "sitecustomize":
    sys.meta_path.insert(0, Fence)
elif __name__ == "__main__":
    _, name, count, *folders = sys.argv
    sys.path[:] = folders[: int(count)] + USUAL + folders[int(count) :]
    spec, folder = (None, "") if name in sys.modules else find(name)
    file = spec.origin if spec and spec.has_location else None
    print(ascii((file, list((spec and spec.submodule_search_locations) or ()), bool(folder))))
