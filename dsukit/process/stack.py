"""The stack limit to ask for on a POSIX system."""

import sys
from functools import cache

import psutil

from dsukit.process.spawner import MB

ALIGNMENT = 64 * 1024  # bytes; a whole number of pages, for each usual size of a page


@cache
def stack_limits(megabytes: float) -> tuple[int, int] | None:
    """Return the (soft, hard) limits with which setrlimit gives a stack of this size.

    The size is cut to what the system allows. None means that the stack is left as it is, which
    is so on Windows and for a size of 0.
    """
    if sys.platform == "win32" or megabytes == 0:
        return None
    import resource

    # The C library reserves this much for each thread too, and refuses more than there is.
    half_of_all_memory = psutil.virtual_memory().total // 2
    soft = int(min(megabytes * MB, half_of_all_memory))
    soft -= soft % ALIGNMENT
    _, hard = resource.getrlimit(resource.RLIMIT_STACK)
    if hard != resource.RLIM_INFINITY:
        soft = min(soft, hard)
    return soft, hard
