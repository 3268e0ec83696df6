"""Chooses what suits the platform on which the judge runs."""

import os
import sys

from dsukit.process.spawner import Spawner


def cores() -> int:
    """Return the number of CPU cores that the judge may use."""
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def new_spawner() -> Spawner:
    """Return a new spawner for this platform. The caller must close it.

    Setting DSUKIT_PORTABLE selects the portable spawner on Linux too. The imports are late,
    because a platform's module may not load on another.
    """
    if sys.platform == "win32":
        from dsukit.process.windows import WindowsSpawner

        return WindowsSpawner()
    if sys.platform == "linux" and not os.environ.get("DSUKIT_PORTABLE"):
        from dsukit.process.linux import LinuxSpawner

        return LinuxSpawner()
    from dsukit.process.portable import PortableSpawner

    return PortableSpawner()
