"""Runs jobs in parallel, and hands back their results in order."""

import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Generic, Protocol, Self, TypeVar

from dsukit.process.runner import Runner


class Closable(Protocol):
    """Anything that has a close() method."""

    def close(self) -> None: ...


Tool = TypeVar("Tool", bound=Closable)
Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


class Pool(Generic[Tool]):
    """A pool of `jobs` threads, each of which has a tool of its own to run programs with.

    A Runner cannot be shared between threads. So each thread calls `make_tool` once, with a new
    Runner, and does all of its jobs with the result. The tool may be the Runner itself; if it is
    not, closing it must close the Runner.

    Leaving the `with` cancels the jobs that are not done, and closes the tools.
    """

    def __init__(self, jobs: int, make_tool: Callable[[Runner], Tool]) -> None:
        self.jobs = jobs
        self.make_tool = make_tool
        self.cancelled = threading.Event()
        self.executor = ThreadPoolExecutor(jobs)
        self.tool_by_thread: dict[int, Tool] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.cancelled.set()
        self.executor.shutdown(cancel_futures=True)
        for tool in self.tool_by_thread.values():
            tool.close()

    def map(
        self, job: Callable[[Tool, Item], Outcome], items: Iterable[Item], ahead: int = 64
    ) -> Iterator[Outcome]:
        """Yield job(tool, item) for each item, in the order of the items.

        The items may be endless: at most `ahead` of them for each thread are taken before their
        results are asked for.
        """

        def do_job(item: Item) -> Outcome:
            return job(self._tool_of_this_thread(), item)

        pending: deque[Future[Outcome]] = deque()
        for item in items:
            pending.append(self.executor.submit(do_job, item))
            if len(pending) >= ahead * self.jobs:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()

    def _tool_of_this_thread(self) -> Tool:
        """Return the calling thread's tool, which is made at its first job."""
        thread = threading.get_ident()
        if thread not in self.tool_by_thread:
            runner = Runner(self.jobs, self.cancelled)
            self.tool_by_thread[thread] = self.make_tool(runner)
        return self.tool_by_thread[thread]
