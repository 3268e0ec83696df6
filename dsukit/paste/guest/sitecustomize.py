"""Tells a library from the user's own modules. It has two uses.

Loaded as `sitecustomize`, it hides the user's modules from a paste, as a judge would lack them.

Run as `sitecustomize.py NAME COUNT FOLDER...`, it prints where the module NAME is. The first COUNT
folders are searched before the interpreter's usual ones, and the rest after them.
"""

from __future__ import annotations

import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# Python puts the folder of a script first on `sys.path`, but only after loading sitecustomize.
USUAL_FOLDERS = sys.path[1:] if __name__ == "__main__" else sys.path[:]


def standard_folders() -> list[str]:
    """Return the folders of the standard library.

    They come after those of PYTHONPATH and before `site-packages`, which editable installs follow.
    """
    pythonpath = os.environ.get("PYTHONPATH", "").split(os.pathsep)
    from_pythonpath = {os.path.abspath(folder) for folder in pythonpath}
    folders = []
    for folder in USUAL_FOLDERS:
        if folder in from_pythonpath:
            continue
        if "-packages" in folder:
            break
        folders.append(folder)
    return folders


STANDARD_FOLDERS = standard_folders()


def holds_installed(folder: str) -> bool:
    """Tell whether a folder is one that packages are installed into."""
    if "-packages" in folder:
        return True
    return os.path.isdir(folder) and any(name.endswith(".dist-info") for name in os.listdir(folder))


def find_spec(name: str) -> Any:
    """Return the spec of a top-level module as Python's own finders give it, or None."""
    for finder in sys.meta_path:
        if finder is not Fence and hasattr(finder, "find_spec"):
            spec = finder.find_spec(name, None)
            if spec is not None:
                return spec
    return None


def users_folder_of(spec: Any) -> str | None:
    """Return the folder that a module of the user's lies in, and None for any other module."""
    if spec is None:
        return None
    places = list(spec.submodule_search_locations or ())
    if spec.has_location:
        places.append(spec.origin)
    if not places:
        return None  # It is built into the interpreter.
    folder = os.path.dirname(os.path.abspath(places[0] or ""))
    if folder in STANDARD_FOLDERS or (folder in USUAL_FOLDERS and holds_installed(folder)):
        return None
    return folder


class Fence:
    """An import finder that refuses the kit and the user's modules, and lets the rest through."""

    working_folder = os.getcwd()

    @classmethod
    def find_spec(cls, name: str, path: Any = None, target: Any = None) -> Any:
        if path is not None:
            return None  # It is inside a package that has been let through already.
        spec = find_spec(name)
        folder = users_folder_of(spec)
        if name == "dsukit" or (folder is not None and not cls.exists_at_a_judge(folder)):
            message = f"No module named {name!r} in the paste (see --include)"
            raise ModuleNotFoundError(message, name=name)
        return spec

    @classmethod
    def exists_at_a_judge(cls, folder: str) -> bool:
        """Tell whether this is the paste's own folder or its working one, which it may write to."""
        paste = getattr(sys.modules["__main__"], "__file__", "")
        paste_folder = os.path.dirname(os.path.realpath(paste))
        return os.path.realpath(folder) in (paste_folder, cls.working_folder)


def print_location(name: str, first: list[str], last: list[str]) -> None:
    """Print a dict that says where a module is, with these folders around the usual ones."""
    sys.path[:] = first + USUAL_FOLDERS + last
    spec = None if name in sys.modules else find_spec(name)
    file = None
    folders = []
    if spec is not None:
        file = spec.origin if spec.has_location else None
        folders = list(spec.submodule_search_locations or ())
    is_users = users_folder_of(spec) is not None
    print(ascii({"file": file, "folders": folders, "is_users": is_users}))


if __name__ == "sitecustomize":
    sys.meta_path.insert(0, Fence)
elif __name__ == "__main__":
    _, module_name, count, *given_folders = sys.argv
    print_location(module_name, given_folders[: int(count)], given_folders[int(count) :])
