"""Reads from a program's stderr what its exit code does not tell."""

import re
from mmap import mmap

# A crash of a Python program. It exits with 1, which is also testlib's code for a wrong answer.
PYTHON_CRASH = re.compile(
    rb"(?m)Traceback \(most recent call last\):|^(Syntax|Indentation|Tab)Error"
)

# Python's report of an exception after which the program goes on, and may exit with 0.
SURVIVED_EXCEPTION = re.compile(
    # The first line says where it happened: in a thread,
    rb"(?:(?P<thread>Exception in thread |(?:Exception ignored|Unhandled exception) in thread )"
    # in an atexit function,
    rb"|(?P<atexit>(?:Exception ignored|Error) in atexit)"
    # or in a child that `multiprocessing` started.
    rb"|Process \w*Process-\d).*\n"
    # The traceback follows,
    rb"(?:(?:Traceback| ).*\n)*"
    # and then the type of the exception, with the start of its message if it has one.
    rb"(?P<error>[\w.]+(?::.{0,100}|\r?$))",
    re.MULTILINE,
)

# The last line of a Python program that did not find a file in its working directory.
MISSING_FILE = re.compile(rb"(?m)^FileNotFoundError: .*'(?P<name>[^'/]+)'\s*\Z")

# The first line of a finding by a C++ sanitizer, such as AddressSanitizer or UBSan.
SANITIZER_FINDING = re.compile(rb"(?m)^(==\d+==ERROR: \w+Sanitizer|\S.*:\d+: runtime error: ).*")
# The dump of memory that follows the summary of AddressSanitizer.
MEMORY_DUMP = re.compile(rb"(?m)^Shadow bytes")
# A line of a sanitizer's stack trace that points into a library of the system's.
LIBRARY_FRAME = re.compile(rb" +#\d+ .*[ (]/usr/")

# Of a line longer than LONGEST_LINE bytes, only the head and the tail are shown.
LONGEST_LINE = 150
HEAD_OF_LINE = 60
TAIL_OF_LINE = 85


def describe_survived_exception(stderr: bytes | mmap) -> str:
    """Describe the first exception that did not end the program. Return "" if there is none.

    An example is "a thread died of KeyError: 3".
    """
    match = SURVIVED_EXCEPTION.search(stderr)
    if match is None:
        return ""
    if match["thread"]:
        victim = "a thread"
    elif match["atexit"]:
        victim = "an atexit function"
    else:
        victim = "a child"
    error = match["error"].decode(errors="replace").strip()
    return f"{victim} died of {error}"


def sanitizer_report(stderr: bytes) -> list[bytes]:
    """Return the lines from a sanitizer's first finding to its summary, or [] if there is none.

    Empty lines and the stack frames of the system's libraries are left out.
    """
    finding = SANITIZER_FINDING.search(stderr)
    if finding is None:
        return []
    report = stderr[finding.start() :]
    dump = MEMORY_DUMP.search(report)
    if dump is not None:
        report = report[: dump.start()]
    lines = [line for line in report.splitlines() if line and not LIBRARY_FRAME.match(line)]
    return [_shorten(line) for line in lines]


def _shorten(line: bytes) -> bytes:
    """Cut the middle from a long line, so that a long function name does not hide its file."""
    if len(line) <= LONGEST_LINE:
        return line
    return line[:HEAD_OF_LINE] + b" ... " + line[-TAIL_OF_LINE:]
