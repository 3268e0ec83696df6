"""Finds out where a Python solution was when it ran out of time.

guest/sitecustomize.py makes the solution dump the stack of each thread when it is asked to:

    Thread 0x00007f656c46e6c0 (most recent call first):
      File "/tmp/dsukit-x/solution.py", line 5 in root
      File "/tmp/dsukit-x/solution.py", line 16 in <module>
"""

import os
import re
import signal
import sys
from pathlib import Path
from typing import NamedTuple

from dsukit.base.files import short_path
from dsukit.base.inert import inert
from dsukit.paste.markers import MARKER
from dsukit.problems.programs import Program
from dsukit.process.spawner import Command
from dsukit.running.guest import sitecustomize

# Newer versions of CPython put the thread's name after its number.
STACK = re.compile(
    r"[Tt]hread (?P<thread>0x[0-9a-fA-F]+) .*"
    r"\(most recent call first(?P<approximate>, approximate line numbers)?\):\n"
    r"(?P<frames>(?:  .*\n)*)"
)
# Between two lines, as on the jump back in a loop, there may be no number. PyPy may put a remark
# such as "[jit inlined]" after the function's name.
FRAME = re.compile(r'  File "(?P<file>.*)", line (?:(?P<line>[1-9]\d{0,8})|\S+) in (?P<name>\S+)')
ESCAPED_CHARACTER = re.compile(r"\\(?:x[0-9a-f]{2}|u[0-9a-f]{4}|U000[0-9a-f]{5})")
MAX_THREADS = 3  # in one message


class Frame(NamedTuple):
    """One call on a stack."""

    file: str
    line: int | None
    function: str
    is_exact: bool  # If not, `line` is only the first line of the function.


Stack = list[Frame]  # The innermost call comes first.


def with_stack_dump(command: Command) -> Command:
    """Return a Python command that dumps its stacks at a TLE, if the platform has signals."""
    if sys.platform == "win32":
        return command
    folders = os.path.dirname(sitecustomize.__file__)
    if command.env.get("PYTHONPATH"):
        folders += os.pathsep + command.env["PYTHONPATH"]
    env = command.env | {"PYTHONPATH": folders}
    return command._replace(env=env, dump_signals=(signal.SIGUSR2, signal.SIGUSR1))


def describe_whereabouts(dump: bytes, program: Program) -> str:
    """Return where a dump shows the program, such as "in root at sol.py:3", or "" if nowhere."""
    script = Script(program)
    stacks = [stack for stack in _read_stacks(dump) if any(map(script.holds, stack))]
    # A thread that only waits for another is of interest only if they all do.
    working = [stack for stack in stacks if Path(stack[0].file).name != "threading.py"]
    places = dict.fromkeys(script.describe_stack(stack) for stack in working or stacks)
    return ", and another thread ".join(list(places)[:MAX_THREADS])


class Script:
    """The file that was run, which is usually a paste."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.file = program.file or program.path
        self.copied_lines = _lines_in_copies(self.file)

    def holds(self, frame: Frame) -> bool:
        return frame.file == str(self.file)

    def describe_stack(self, stack: Stack) -> str:
        """Describe the innermost call, and also the user's nearest if that is another one."""
        innermost = stack[0]
        description = f"in {self._describe_frame(innermost)}"
        for frame in stack:
            if self.holds(frame) and frame.line not in self.copied_lines:
                if frame is not innermost:
                    description += f", reached from {self._describe_frame(frame)}"
                break
        return description

    def _describe_frame(self, frame: Frame) -> str:
        """Name a call's function, and the file and line from which its code came."""
        line = frame.line
        path = Path(frame.file)
        if self.holds(frame):
            path = self.program.path
            if line is not None and self.program.origins:
                path, line = self.program.origin_of(line)
        file = inert(short_path(path))
        is_top_level = frame.function == "<module>"
        function = "the top level" if is_top_level else inert(frame.function)

        if line is not None and frame.is_exact:
            return f"{function} at {file}:{line}"
        if line is not None and not is_top_level:
            return f"{function} (which begins at {file}:{line})"
        return f"{function} of {file}"


def _read_stacks(dump: bytes) -> list[Stack]:
    """Return each thread's first stack in a dump. PyPy may add a second, less exact one."""
    stack_of_thread: dict[int, Stack] = {}
    for match in STACK.finditer(os.fsdecode(dump)):
        is_exact = match["approximate"] is None
        stack = []
        for frame in FRAME.finditer(match["frames"]):
            line = int(frame["line"]) if frame["line"] else None
            stack.append(Frame(_unescape(frame["file"]), line, _unescape(frame["name"]), is_exact))
        if stack:
            stack_of_thread.setdefault(int(match["thread"], 16), stack)
    return list(stack_of_thread.values())


def _unescape(text: str) -> str:
    """Return a name from a dump, with the characters beyond ASCII in place of their escapes."""
    return ESCAPED_CHARACTER.sub(lambda match: match[0].encode().decode("unicode_escape"), text)


def _lines_in_copies(file: Path) -> set[int]:
    """Return the numbers of the lines that stand in the marked copies of templates."""
    try:
        lines = file.read_bytes().splitlines()
    except OSError:  # The script may have removed itself.
        return set()
    numbers = set()
    is_in_copy = False
    for number, line in enumerate(lines, start=1):
        marker = MARKER.match(line.decode(errors="replace"))
        if marker:
            is_in_copy = marker["kind"] == "begin"
        elif is_in_copy:
            numbers.add(number)
    return numbers
