"""The spawner for Linux, which measures exactly. launcher.py describes the protocol."""

import contextlib
import marshal
import select
import socket
import subprocess
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import psutil

from dsukit.base.errors import UserError
from dsukit.process.spawner import Command, Descriptors, Exit, Spawner, Usage
from dsukit.process.stack import stack_limits

if TYPE_CHECKING:
    from dsukit.process.launcher import Order, Report

LAUNCHER = Path(__file__).with_name("launcher.py")
KILL = b"kill"  # as in launcher.py
MAX_REPORT_BYTES = 8192

# Parts of the names of the kernel functions in which a thread may sleep.
READING_A_PIPE = "pipe_read"
WAITING_FOR_A_THREAD = "futex"
WAITING_FOR_A_CHILD = "do_wait"


class LinuxSpawner(Spawner):
    """Has a launcher process start each program, and report on it when it has ended."""

    def __init__(self) -> None:
        super().__init__()
        self.words: list[str] = []  # of the latest command, for error messages
        self.channel, launchers_end = socket.socketpair(type=socket.SOCK_SEQPACKET)
        with launchers_end:
            # In a session of its own, Ctrl-C does not end it before it has cleaned up.
            self.launcher = subprocess.Popen(
                [sys.executable, "-I", "-S", LAUNCHER],
                stdin=launchers_end.fileno(),
                stdout=subprocess.DEVNULL,
                start_new_session=True,
            )
        self.poller = select.poll()
        self.poller.register(self.channel, select.POLLIN)

    def start(self, command: Command, descriptors: Descriptors) -> None:
        self.words = command.words
        self.tree = []
        order: Order = {
            "words": command.words,
            "env": command.env,
            "folder": command.folder,
            "stack_limits": stack_limits(command.stack_mb),
        }
        socket.send_fds(self.channel, [marshal.dumps(dict(order))], descriptors)

    def wait(self, timeout: float | None) -> Exit | None:
        milliseconds = None if timeout is None else timeout * 1000
        if not self.poller.poll(milliseconds):
            return None
        message = self.channel.recv(MAX_REPORT_BYTES)
        if not message:
            raise UserError(f"the process that supervised {self.words[-1]} was killed")
        report: Report = marshal.loads(message)
        if report["start_error"]:
            raise UserError(f"cannot run {self.words[0]}: {report['start_error']}")
        usage = Usage(seconds=report["seconds"], memory_mb=report["peak_kb"] / 1024)
        return Exit(report["code"], usage)

    def kill(self) -> None:
        self.channel.send(KILL)

    def send_signal(self, number: int) -> None:
        # Beside the first process, the launcher's only children are orphans that it has adopted.
        with contextlib.suppress(psutil.Error):  # The program may just have ended.
            for process in psutil.Process(self.launcher.pid).children():
                process.send_signal(number)

    def close(self) -> None:
        self.channel.close()  # The launcher then kills whatever runs, and exits.
        self.launcher.wait()

    def list_tree(self) -> list[psutil.Process]:
        return psutil.Process(self.launcher.pid).children(recursive=True)

    def waits_for_input(self) -> bool:
        """Is some thread blocked on reading a pipe, while all the others only wait?"""
        try:
            kernel_functions = self._where_threads_sleep()
        except OSError:
            return False
        has_reader = False
        for function in kernel_functions:
            if READING_A_PIPE in function:
                has_reader = True
            elif WAITING_FOR_A_THREAD not in function and WAITING_FOR_A_CHILD not in function:
                return False
        return has_reader

    def _where_threads_sleep(self) -> list[str]:
        """Return the kernel function in which each thread sleeps, or "0" for one that runs."""
        functions = []
        for process in self.tree:
            for thread in Path(f"/proc/{process.pid}/task").iterdir():
                functions.append((thread / "wchan").read_text())
        return functions
