"""Runs the slice of a file (see `path_slice`), and reports the folders that it puts on `sys.path`.

It reads one request, in JSON, from stdin. After each top-level statement it prints a report, as a
line of JSON, so that the last line is still of use if the process has to be stopped.

The slice may look at folders and import modules. Whatever else Python audits is refused: it cannot
write or open data files, start programs or use the network. This guards against accidents in the
user's own script. It is no defence against a script that sets out to do harm.
"""

from __future__ import annotations

import contextlib
import io
import json
import os
import sys
import types
from typing import Any, NoReturn

# The audit events that change nothing outside this process, by how their names start.
HARMLESS_EVENTS = (
    *("import", "exec", "compile", "marshal.", "code.", "function.", "object.", "builtins.id"),
    *("sys.", "array.", "os.listdir", "os.scandir", "os.walk", "glob.", "pathlib.Path."),
    *("os.chdir", "os.putenv", "os.unsetenv", "time.sleep"),
)
CODE_SUFFIXES = (".py", ".pyc", ".pth", ".zip")
WRITING_FLAGS = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC | os.O_APPEND
UNAUDITED_FUNCTIONS = ("mkfifo", "mknod")  # These of `os` make a file, but raise no audit event.
MEMORY_LIMIT = 1 << 30  # In bytes.


class Refused(BaseException):
    """Something that a slice may not do. `except Exception` in the slice does not catch it."""


def refuse_input(*_: Any) -> NoReturn:
    raise Refused("it reads the input")


def refuse_writing(*_: Any, **__: Any) -> NoReturn:
    raise Refused("it writes a file")


class NoInput(io.RawIOBase):
    """Stands for stdin. Code may hold on to it, but not read from it."""

    readinto = refuse_input

    def readable(self) -> bool:
        return True


def audit(event: str, arguments: tuple[Any, ...]) -> None:
    """Raise Refused for any audited action that is not known to be harmless."""
    if event == "builtins.input":
        refuse_input()
    elif event == "open":
        file, _, flags = arguments
        if flags & WRITING_FLAGS:
            refuse_writing()
        if file == 0:
            refuse_input()
        if not str(file).endswith(CODE_SUFFIXES):
            raise Refused(f"it reads the file {file}")
    elif not event.startswith(HARMLESS_EVENTS):
        raise Refused(f"it calls {event}")


def confine() -> None:
    """Take away this process's input and output, and its means to change anything."""
    nowhere = os.open(os.devnull, os.O_WRONLY)
    for descriptor in (0, 1, 2):
        os.dup2(nowhere, descriptor)
    sys.stdin = io.TextIOWrapper(io.BufferedReader(NoInput()))
    for name in UNAUDITED_FUNCTIONS:
        setattr(os, name, refuse_writing)
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):  # The limit may be lower already.
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY_LIMIT, MEMORY_LIMIT))
    sys.addaudithook(audit)


class Probe:
    """Runs code as if it were in the user's file, and keeps track of `sys.path`."""

    def __init__(self, request: dict[str, Any]) -> None:
        self.file = request["file"]
        self.output = os.fdopen(os.dup(1), "w")
        self.usual = list(sys.path)
        self.first: list[str] = request["first"]  # The folders that come before the usual ones.
        self.last: list[str] = request["last"]
        self.followed: set[int] = set()  # The lines of the changes that have run.
        self.errors: list[str] = []  # The causes of the statements that failed.

        self.module = types.ModuleType(request["module"])
        self.module.__file__ = self.file
        setattr(self.module, request["after_change"], self.after_change)
        sys.modules[request["module"]] = self.module
        sys.argv = [request["script"]]
        sys.path = self.first + self.usual + self.last

    def after_change(self, line: int) -> None:
        self.followed.add(line)
        self.record_folders()

    def record_folders(self) -> None:
        """Note what is on `sys.path` now. A folder stays noted even if it is later taken off."""
        before_usual: list[str] = []
        after_usual: list[str] = []
        side = before_usual
        for entry in sys.path:
            if entry in self.usual:
                side = after_usual
            elif isinstance(entry, (str, os.PathLike)):
                side.append(os.path.abspath(entry))
        self.first = list(dict.fromkeys(before_usual + self.first))
        self.last = list(dict.fromkeys(self.last + after_usual))

    def run(self, code: str) -> bool:
        """Run some code. If it fails, note the cause and return False."""
        try:
            exec(compile(code, self.file, "exec", dont_inherit=True), vars(self.module))
            self.record_folders()
        except Refused as refusal:
            self.errors.append(str(refusal))
        except BaseException as error:
            self.errors.append(f"{type(error).__name__}: {error}")
        else:
            return True
        return False

    def report(self, **more: Any) -> None:
        state = {"first": self.first, "last": self.last, "followed": sorted(self.followed)}
        print(json.dumps({**state, **more}), file=self.output, flush=True)


def main() -> None:
    request = json.loads(sys.stdin.buffer.read())
    probe = Probe(request)
    confine()

    for statement in request["statements"]:
        probe.run(statement)
        probe.report()
    raised = bool(probe.errors)

    # A change may stand in a branch that was not taken, or in a function that was not called. Try
    # it on its own, but search its folders last, so that they hide nothing that the run has found.
    first = probe.first
    if any(step["is_change"] and step["line"] not in probe.followed for step in request["steps"]):
        for step in request["steps"]:
            if not step["is_change"]:
                probe.run(step["code"])
            elif step["line"] not in probe.followed and probe.run(step["code"]):
                probe.followed.add(step["line"])
    probe.last += [folder for folder in probe.first if folder not in first]
    probe.first = first
    probe.report(raised=raised, cause=probe.errors[0] if probe.errors else "it did not run")


if __name__ == "__main__":
    main()
