"""The spawner for Windows.

It puts each program in a "job object", with which Windows holds a process and all that it starts,
adds up their CPU time, and kills them together.
"""

import contextlib
import ctypes
import subprocess
import sys
import time
from ctypes import byref, c_size_t, c_uint32, c_uint64, c_void_p, sizeof

import psutil

from dsukit.base.errors import UserError
from dsukit.process.spawner import MB, Command, Descriptors, Exit, Spawner, Usage

assert sys.platform == "win32"  # On other platforms, mypy skips the rest of the file.

kernel32 = ctypes.WinDLL("kernel32", use_last_error=True)
ntdll = ctypes.WinDLL("ntdll")
# These return handles, which ctypes would otherwise cut to 32 bits.
kernel32.CreateJobObjectW.restype = c_void_p
kernel32.OpenProcess.restype = c_void_p

# Constants of the Windows API.
CREATE_SUSPENDED = 0x4
JOB_OBJECT_BASIC_ACCOUNTING_INFORMATION = 1
JOB_OBJECT_BASIC_PROCESS_ID_LIST = 3
JOB_OBJECT_EXTENDED_LIMIT_INFORMATION = 9
JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION = 0x400  # A crash opens no dialog.
JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE = 0x2000  # No process outlives the judge.
PROCESS_ALL_ACCESS = 0x1F0FFF
PROCESS_QUERY_INFORMATION = 0x400
PROCESS_VM_READ = 0x10

TICKS_PER_SECOND = 10**7  # Windows counts CPU time in units of 100 ns.
MAX_PROCESSES = 1024  # in one listing of a job
KILLED_EXIT_CODE = 1
SECONDS_BETWEEN_SAMPLES = 0.005


class JobLimits(ctypes.Structure):
    """JOBOBJECT_EXTENDED_LIMIT_INFORMATION. We set only the flags."""

    _fields_ = (
        ("time_limits", c_uint64 * 2),
        ("flags", c_uint32),
        ("working_set_limits", c_size_t * 2),
        ("process_limit", c_uint32),
        ("affinity", c_size_t),
        ("priority_class", c_uint32),
        ("scheduling_class", c_uint32),
        ("io_counters", c_uint64 * 6),
        ("memory_limits_and_peaks", c_size_t * 4),
    )


class JobAccounting(ctypes.Structure):
    """JOBOBJECT_BASIC_ACCOUNTING_INFORMATION. We read only the two total times."""

    _fields_ = (
        ("total_user_ticks", c_uint64),
        ("total_kernel_ticks", c_uint64),
        ("ticks_of_this_period", c_uint64 * 2),
        ("fault_and_process_counts", c_uint32 * 4),
    )


class ProcessList(ctypes.Structure):
    """JOBOBJECT_BASIC_PROCESS_ID_LIST."""

    _fields_ = (
        ("assigned_count", c_uint32),
        ("listed_count", c_uint32),
        ("pids", c_size_t * MAX_PROCESSES),
    )


class MemoryCounters(ctypes.Structure):
    """PROCESS_MEMORY_COUNTERS. We read only the peak."""

    _fields_ = (
        ("structure_size", c_uint32),
        ("page_faults", c_uint32),
        ("peak_working_set_bytes", c_size_t),
        ("other_sizes", c_size_t * 7),
    )


class Job:
    """A job object. Its handle must be closed, which kills the processes that are left in it."""

    def __init__(self) -> None:
        self.handle = c_void_p(kernel32.CreateJobObjectW(None, None))
        flags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION
        limits = JobLimits(flags=flags)
        kernel32.SetInformationJobObject(
            self.handle, JOB_OBJECT_EXTENDED_LIMIT_INFORMATION, byref(limits), sizeof(limits)
        )

    def pids(self) -> list[int]:
        """Return the ids of the processes that are running in the job."""
        processes = ProcessList()
        self._query(JOB_OBJECT_BASIC_PROCESS_ID_LIST, processes)
        return processes.pids[: processes.listed_count]

    def cpu_seconds(self) -> float:
        """Return the CPU time of all the processes that have ever been in the job."""
        accounting = JobAccounting()
        self._query(JOB_OBJECT_BASIC_ACCOUNTING_INFORMATION, accounting)
        return (accounting.total_user_ticks + accounting.total_kernel_ticks) / TICKS_PER_SECOND

    def _query(self, information_class: int, record: ctypes.Structure) -> None:
        """Fill `record` with one class of information on the job."""
        kernel32.QueryInformationJobObject(
            self.handle, information_class, byref(record), sizeof(record), None
        )


class WindowsSpawner(Spawner):
    """Starts each program in a job object of its own."""

    def __init__(self) -> None:
        super().__init__()
        self.child: subprocess.Popen[bytes] | None = None  # None between two programs

    def start(self, command: Command, descriptors: Descriptors) -> None:
        # The program is suspended until it is in the job, so nothing that it starts can escape.
        flags = CREATE_SUSPENDED | subprocess.CREATE_NEW_PROCESS_GROUP
        self.child = command.popen(descriptors, creationflags=flags)
        self.job = Job()
        process = _open_process(self.child.pid, PROCESS_ALL_ACCESS)
        # While we hold its handle, a process's peak can be read even after it has ended.
        self.handle_by_pid = {self.child.pid: process}
        self.peak_mb = 0.0  # the highest sample
        self.seconds_by_pid_and_thread: dict[tuple[int, int], float] = {}  # only under Wine

        if not kernel32.AssignProcessToJobObject(self.job.handle, process):
            error_text = ctypes.FormatError(ctypes.get_last_error())
            self.child.kill()
            raise UserError(f"cannot keep track of {command.words[0]}: {error_text}")
        ntdll.NtResumeProcess(process)

    def wait(self, timeout: float | None) -> Exit | None:
        assert self.child is not None
        deadline = None if timeout is None else time.monotonic() + timeout
        while True:
            last_sample = self.sample()
            try:
                code = self.child.wait(SECONDS_BETWEEN_SAMPLES)
            except subprocess.TimeoutExpired:
                if deadline is not None and time.monotonic() >= deadline:
                    return None
            else:
                usage = self._final_usage(last_sample)
                self._clean_up()
                return Exit(code, usage)

    def kill(self) -> None:
        if self.child is not None:
            kernel32.TerminateJobObject(self.job.handle, KILLED_EXIT_CODE)

    def close(self) -> None:
        if self.child is not None:
            self.kill()
            self.wait(None)

    def list_tree(self) -> list[psutil.Process]:
        processes = []
        for pid in self.job.pids():
            with contextlib.suppress(psutil.Error):  # It may have ended since the listing.
                processes.append(psutil.Process(pid))
        return processes

    def sample(self) -> Usage:
        """Return the program's CPU time so far, and the sum of its running processes' peaks."""
        if self.child is None:
            return Usage(seconds=0, memory_mb=0)
        pids = self.job.pids()
        for pid in pids:
            if pid not in self.handle_by_pid:
                access = PROCESS_QUERY_INFORMATION | PROCESS_VM_READ
                self.handle_by_pid[pid] = _open_process(pid, access)
        memory_mb = sum(_peak_mb(self.handle_by_pid[pid]) for pid in pids)
        self.peak_mb = max(self.peak_mb, memory_mb)

        seconds = self.job.cpu_seconds()
        if seconds == 0:  # Wine keeps no times for a job.
            seconds = self._sample_threads()
        return Usage(seconds, memory_mb)

    def _sample_threads(self) -> float:
        """Return the CPU time of all the threads that this sample or an earlier one has seen."""
        seen = self.seconds_by_pid_and_thread
        for process in self.list_tree():
            with contextlib.suppress(psutil.Error, OSError):
                for thread_id, user_seconds, system_seconds in process.threads():
                    key = (process.pid, thread_id)
                    seen[key] = max(seen.get(key, 0), user_seconds + system_seconds)
        return sum(seen.values())

    def _final_usage(self, last_sample: Usage) -> Usage:
        """Return the usage of a program that has ended, perhaps some time after the last sample."""
        process_peaks = [_peak_mb(handle) for handle in self.handle_by_pid.values()]
        return Usage(
            seconds=max(last_sample.seconds, self.job.cpu_seconds()),
            memory_mb=max(self.peak_mb, *process_peaks),
        )

    def _clean_up(self) -> None:
        """Kill the processes that the program left behind, and close all handles."""
        self.kill()
        kernel32.CloseHandle(self.job.handle)
        for handle in self.handle_by_pid.values():
            kernel32.CloseHandle(handle)
        self.child = None


def _open_process(pid: int, access: int) -> c_void_p:
    """Return a handle to a process, with these access rights. The caller must close it."""
    inherit_handle = False
    return c_void_p(kernel32.OpenProcess(access, inherit_handle, pid))


def _peak_mb(process: c_void_p) -> float:
    """Return the most memory that a process has held so far."""
    counters = MemoryCounters(structure_size=sizeof(MemoryCounters))
    kernel32.K32GetProcessMemoryInfo(process, byref(counters), sizeof(counters))
    return counters.peak_working_set_bytes / MB
