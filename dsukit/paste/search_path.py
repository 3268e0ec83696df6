"""Learns which folders a file adds to `sys.path`, by running only the statements that decide it.

`path_slice` picks those statements, and `guest/path_probe.py` runs them in a process that can write
no file and has no input. So any way to name a folder works, and there is no list of them.
"""

import json
import subprocess
import sys
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from dsukit.paste.path_slice import AFTER_CHANGE, Slice, slice_of
from dsukit.paste.source import Source
from dsukit.problems.programs import environment

PROBE = Path(__file__).parent / "guest" / "path_probe.py"
PROBE_SECONDS = 5
# Python itself needs these environment variables, so we take it that every judge has them.
SYSTEM_VARIABLES = ("PATH", "HOME", "SYSTEMROOT", "LD_LIBRARY_PATH", "PYTHONHOME", "PYTHONPATH")


@dataclass(frozen=True)
class SearchPath:
    """The user's folders on `sys.path`, before and after the interpreter's usual ones."""

    first: tuple[Path, ...]
    last: tuple[Path, ...] = ()


@dataclass(frozen=True)
class FollowedPath:
    """The search path after a file has run, and a warning for each change that is in doubt."""

    path: SearchPath
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class ProbeResult:
    path: SearchPath
    followed: frozenset[int]  # The lines of the changes that ran.
    cause: str  # Why the other changes did not.
    raised: bool  # The slice raised an exception that it did not catch.
    finished: bool


def follow_path_changes(source: Source, script: Path, before: SearchPath) -> FollowedPath:
    """Return the search path as a file leaves it. The file is the `script` or a module of it."""
    try:
        path_slice = slice_of(source.tree)
    except RecursionError:
        return FollowedPath(before, (f"{source.place(1)}: too deeply nested to follow sys.path",))
    if path_slice is None:
        return FollowedPath(before)

    def probe(folder: Path, env: Mapping[str, str]) -> ProbeResult:
        return _run_probe(path_slice, source.path.resolve(), script, before, folder, env)

    # The user may run the script from here or from its own folder, so `../lib` can mean either.
    results = [probe(Path.cwd(), environment())]
    if script.parent != Path.cwd() and results[0].finished:
        results.append(probe(script.parent, environment()))
    first = _without_repeats(folder for result in results for folder in result.path.first)
    last = _without_repeats(folder for result in results for folder in result.path.last)

    warnings = []
    for line in path_slice.change_lines:
        if not any(line in result.followed for result in results):
            warnings.append(
                f"{source.place(line)}: cannot follow this change to sys.path ({results[0].cause});"
                " to paste a module from that folder, put the folder on PYTHONPATH"
            )

    # The paste keeps these statements. `test` runs it with our environment, but a judge will not.
    code = "\n".join(path_slice.statements)
    if not warnings and not results[0].raised and ("environ" in code or "getenv" in code):
        bare = {name: text for name, text in environment().items() if name in SYSTEM_VARIABLES}
        at_judge = probe(Path.cwd(), bare)
        if at_judge.raised:
            warnings.append(
                f"{source.place(path_slice.change_lines[0])}: this change to sys.path will fail at"
                f" a judge, which lacks your environment variables ({at_judge.cause});"
                " give the variable a default"
            )
    return FollowedPath(SearchPath(first, last), tuple(warnings))


def _run_probe(
    path_slice: Slice,
    file: Path,
    script: Path,
    before: SearchPath,
    folder: Path,
    env: Mapping[str, str],
) -> ProbeResult:
    """Run the slice of `file` with `folder` as the working folder, for PROBE_SECONDS at most."""
    request = {
        **asdict(path_slice),
        "after_change": AFTER_CHANGE,
        "file": str(file),
        "script": str(script),
        "module": "__main__" if file == script else "__module__",
        "first": [str(each) for each in before.first],
        "last": [str(each) for each in before.last],
    }
    # The flags mean: write no bytecode, load no installed package, and keep guest/ off sys.path.
    command = [sys.executable, "-B", "-S", "-P", str(PROBE)]
    try:
        output = subprocess.run(
            command,
            input=json.dumps(request).encode(),
            capture_output=True,
            cwd=folder,
            env=env,
            timeout=PROBE_SECONDS,
        ).stdout
        why_unfinished = "it ends the program"
    except subprocess.TimeoutExpired as stopped:
        output = stopped.stdout or b""
        why_unfinished = f"it takes more than {PROBE_SECONDS} s"

    whole_lines = output.split(b"\n")[:-1]
    if not whole_lines:
        return ProbeResult(before, frozenset(), why_unfinished, raised=True, finished=False)
    report = json.loads(whole_lines[-1])
    return ProbeResult(
        path=SearchPath(tuple(map(Path, report["first"])), tuple(map(Path, report["last"]))),
        followed=frozenset(report["followed"]),
        cause=report.get("cause", why_unfinished),
        raised=report.get("raised", True),
        finished="cause" in report,  # Only the last report has it.
    )


def _without_repeats(folders: Iterable[Path]) -> tuple[Path, ...]:
    return tuple(dict.fromkeys(folders))
