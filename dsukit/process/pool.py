"""Runs jobs in parallel, and hands back their results in order."""

import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Generic, Protocol, Self, TypeVar

from dsukit.process.runner import Runner


class Closable(Protocol):
    def close(self) -> None: ...


Tool = TypeVar("Tool", bound=Closable)
Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


class Pool(Generic[Tool]):
    """Each thread gets a tool made from its own Runner. Leaving the `with` stops everything."""

    def __init__(self, jobs: int, make_tool: Callable[[Runner], Tool]) -> None:
        self.jobs, self.make_tool = jobs, make_tool
        self.cancelled = threading.Event()
        self.executor = ThreadPoolExecutor(jobs)
        self.tools: dict[int, Tool] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.cancelled.set()
        self.executor.shutdown(cancel_futures=True)
        for tool in self.tools.values():
            tool.close()

    def map(
        self, job: Callable[[Tool, Item], Outcome], items: Iterable[Item], ahead: int = 64
    ) -> Iterator[Outcome]:
        """Yield job(tool, item) for each item. Each thread may be `ahead` items early."""

        def call(item: Item) -> Outcome:
            thread = threading.get_ident()
            if thread not in self.tools:
                self.tools[thread] = self.make_tool(Runner(self.jobs, self.cancelled))
            return job(self.tools[thread], item)

        waiting: deque[Future[Outcome]] = deque()
        for item in items:
            waiting.append(self.executor.submit(call, item))
            if len(waiting) >= ahead * self.jobs:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
