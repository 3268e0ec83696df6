"""Reads from a program's stderr what its exit code does not tell."""

import re
from mmap import mmap

# Python exits with 1 after these, which is also testlib's code for a wrong answer.
CRASH = re.compile(rb"(?m)Traceback \(most recent call last\):|^(Syntax|Indentation|Tab)Error")
# After these it goes on, and may exit with 0.
SURVIVED = re.compile(
    rb"(?:(?P<thread>Exception in thread |(?:Exception ignored|Unhandled exception) in thread )"
    rb"|(?P<atexit>(?:Exception ignored|Error) in atexit)|Process \w*Process-\d)"
    rb".*\n(?:(?:Traceback| ).*\n)*(?P<error>[\w.]+(?::.{0,100}|\r?$))",
    re.M,
)
MISSING_FILE = re.compile(rb"(?m)^FileNotFoundError: .*'([^'/]+)'\s*\Z")
SANITIZER = re.compile(rb"(?m)^(==\d+==ERROR: \w+Sanitizer|\S.*:\d+: runtime error: ).*")


def quiet_death(stderr: bytes | mmap) -> str:
    """Say what died of an exception without ending the program, or return ""."""
    if not (match := SURVIVED.search(stderr)):
        return ""
    who = "a thread" if match["thread"] else "an atexit function" if match["atexit"] else "a child"
    return f"{who} died of {match['error'].decode(errors='replace').strip()}"


def sanitizer_report(stderr: bytes) -> list[bytes]:
    """Return the lines from a sanitizer's first finding to its summary, without the library's."""
    if not (start := SANITIZER.search(stderr)):
        return []
    report = re.split(rb"(?m)^Shadow bytes", stderr[start.start() :])[0]
    lines = [line for line in report.splitlines() if not re.match(rb" +#\d+ .*[ (]/usr/|$", line)]
    # A long name of a function must not push the file and line out of sight.
    return [line if len(line) <= 150 else line[:60] + b" ... " + line[-85:] for line in lines]
