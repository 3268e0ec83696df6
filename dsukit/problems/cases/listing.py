"""Lists the files in and below a folder. It follows links, and records what it cannot use."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path

# A Kattis package keeps the tests of its validators in invalid_*. macOS adds __MACOSX to a zip.
IGNORED_FOLDER = re.compile(r"invalid_(input|output|answer)s?|__MACOSX")
# A few dozen links to folders can make billions of paths. So we list only this many names in
# folders that we have already seen under another path.
MOST_REPEATED_NAMES = 50_000


@dataclass
class Listing:
    """What lies in and below a folder. A path is given as it was reached, with no link resolved."""

    files: list[Path] = field(default_factory=list)
    broken_links: list[Path] = field(default_factory=list)
    hidden_folders: list[Path] = field(default_factory=list)  # these are not entered


def list_folder(top: Path) -> Listing:
    """Return the sorted contents of a folder. One that is missing or unreadable has none."""
    listing = Listing()
    seen: set[Path] = set()
    repeated_names = 0
    # With each folder go the real paths of those through which it was reached.
    waiting: list[tuple[Path, tuple[Path, ...]]] = [(top, ())]
    while waiting:
        folder, route = waiting.pop()
        real_folder = Path(os.path.realpath(folder))
        if any(earlier.is_relative_to(real_folder) for earlier in route):
            continue  # a link back up would lead in a circle
        entries = _entries(folder)
        if real_folder in seen:
            repeated_names += len(entries)
        seen.add(real_folder)
        if repeated_names > MOST_REPEATED_NAMES:
            raise UserError(
                f"the links in {short_path(top)} lead to the same folders again and again,"
                f" under more than {MOST_REPEATED_NAMES} names. Remove some of the links."
            )

        for path in entries:
            if os.path.isfile(path):
                listing.files.append(path)
            elif not os.path.exists(path):
                listing.broken_links.append(path)
            elif path.is_dir() and path.name.startswith("."):
                listing.hidden_folders.append(path)
            elif path.is_dir() and not IGNORED_FOLDER.fullmatch(path.name):
                waiting.append((path, (*route, real_folder)))
    return Listing(
        sorted(listing.files), sorted(listing.broken_links), sorted(listing.hidden_folders)
    )


def _entries(folder: Path) -> list[Path]:
    try:
        return list(folder.iterdir())
    except OSError:
        return []
