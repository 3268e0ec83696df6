"""The protocol between the judge and a warm worker, and the judge's half of it.

The other half is guest/worker.py. It cannot import this file, so change the two together.

1. The judge makes a WorkerFolder, and runs `python guest/start.py NAME=VALUE ...` with one
   argument for each field of WorkerOptions.

2. The judge empties the journal, and writes a batch to the worker's stdin: 8 bytes of length, and
   then a marshalled list with this tuple for each run (see Request):

       (data, arguments, seed, tape)

3. After each run, the worker appends an entry to the journal: 4 bytes of length, and then this
   tuple, marshalled:

       (exit_code, stdout, stderr, output_file_content, cpu_seconds, draws)

   `output_file_content` is None if the script wrote no output file. `draws` is a list of
   (value, bound) pairs, or None unless the randomness is taped.

4. After the last run of the batch, the worker writes one byte to its stdout. Go back to step 2.

Lengths are big-endian. Requests and entries are plain tuples because thousands pass each second.
The journal is a file, so the judge need not wake for each run, and still has the finished runs if
the worker dies.

The worker exits in the middle of a batch, with no entry for the run, when only a fresh process can
judge that run. Its exit code is then NEAR_LIMIT if the run passed one of the `max_` options, and
102 (LEFT_SOMETHING) if it left a thread, a process or a folder behind.
"""

import marshal
from collections.abc import Iterator, Sequence
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from dsukit.process.result import Run
from dsukit.process.tracebacks import describe_survived_exception
from dsukit.running.stage import Request

NEAR_LIMIT = 101
BATCH_HEADER_BYTES = 8
ENTRY_HEADER_BYTES = 4
MARSHAL_VERSION = 2  # Every interpreter that a worker may run on knows this one.


class Randomness(StrEnum):
    """What a worker does about a script's random numbers. See guest/draws.py."""

    UNTOUCHED = "untouched"
    SEEDED = "seeded"  # The seed of each request decides them.
    TAPED = "taped"  # They are seeded, and each draw is also recorded and may be dictated.


class WorkerOptions(NamedTuple):
    """What a worker is told on its command line."""

    script: str  # the path of the script to run
    folder: str  # the path of the WorkerFolder
    bytecode_cache: str  # a folder for compiled code, which outlives the worker
    randomness: Randomness
    input_file: str  # the name of the problem's input file, or "" if it has none
    output_file: str  # likewise
    input_on_stdin: bool  # False if the input is only in the input file
    max_seconds: float  # of CPU time in one run
    max_memory_mb: float  # of the worker's peak memory
    max_output_bytes: float  # in each output of one run

    def as_arguments(self) -> list[str]:
        """Return a NAME=VALUE argument for each field."""
        return [f"{name}={value}" for name, value in self._asdict().items()]


class WorkerFolder:
    """The files that the judge shares with a worker. Making the object creates them in `root`."""

    def __init__(self, root: Path) -> None:
        # The standard streams of the script. The worker rewrites them for each run.
        self.stdin = root / "stdin"
        self.stdout = root / "stdout"
        self.stderr = root / "stderr"
        self.journal = root / "journal"
        for file in (self.stdin, self.stdout, self.stderr, self.journal):
            file.touch()
        # The working directory of a script that solves the problem. The worker keeps it empty.
        self.work = root / "work"
        self.work.mkdir()


def encode_batch(requests: Sequence[Request]) -> bytes:
    """Return the bytes that ask a worker to do these runs."""
    batch = [(bytes(data), arguments, seed, tape) for data, arguments, seed, tape in requests]
    body = marshal.dumps(batch, MARSHAL_VERSION)
    return len(body).to_bytes(BATCH_HEADER_BYTES, "big") + body


def decode_journal(journal: bytes) -> Iterator[Run]:
    """Yield the run of each whole entry in a journal."""
    start = 0
    while True:
        body_start = start + ENTRY_HEADER_BYTES
        end = body_start + int.from_bytes(journal[start:body_start], "big")
        if end > len(journal):  # The journal ends here, or the worker died while it was writing.
            return
        entry = marshal.loads(journal[body_start:end])
        exit_code, stdout, stderr, output_file_content, cpu_seconds, draws = entry
        run = Run(exit_code, stdout, stderr, cpu_seconds, memory_mb=0)
        run.file = output_file_content
        run.draws = draws
        if stderr:
            run.survived_error = describe_survived_exception(stderr)
        yield run
        start = end
