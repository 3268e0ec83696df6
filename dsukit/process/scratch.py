"""Temporary folders for files that are rewritten thousands of times a second."""

import os
import shutil
import sys
import tempfile

IN_MEMORY = "/dev/shm"  # Linux keeps the files in this folder in memory.
SPARE_BYTES = 1 << 30  # It is used only if this much of it would stay free.


def scratch_folder(size: int = 0) -> tempfile.TemporaryDirectory[str]:
    """Return a temporary folder for about `size` bytes.

    It is in memory if there is ample room there, unless the user has chosen a place with TMPDIR.
    """
    parent = None  # the system's usual place
    if "TMPDIR" not in os.environ and _fits_in_memory(size):
        parent = IN_MEMORY
    return tempfile.TemporaryDirectory(prefix="dsukit-", dir=parent, ignore_cleanup_errors=True)


def _fits_in_memory(size: int) -> bool:
    """Can we write to IN_MEMORY, and would it hold twice `size` bytes with room to spare?"""
    if sys.platform != "linux" or not os.access(IN_MEMORY, os.W_OK):
        return False
    return shutil.disk_usage(IN_MEMORY).free > SPARE_BYTES + 2 * size
