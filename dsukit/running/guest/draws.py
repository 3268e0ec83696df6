"""Controls a generator's randomness: seeds it, and records or replays its draws.

A warm worker imports this file. As a script, `draws.py SEED GENERATOR ARGUMENT...` runs a generator
once in a fresh process, seeded in the same way.
"""

import os
import random
import sys
import time
from collections.abc import Callable
from types import MethodType, ModuleType, TracebackType
from typing import Any

# The made-up clock starts at as many seconds as the seed says, and each reading adds about 0.1 ms.
CLOCK_SECONDS_WRAP = 2**32
TICKS_PER_SECOND = 2**20
TICKS_PER_READING = 2**7

FLOAT_STEPS = 2**53  # random.random() returns a whole multiple of 1 / FLOAT_STEPS.

# A replay is given up after this many draws for each value on the tape, and some to spare.
MAX_DRAWS_PER_VALUE = 10
SPARE_DRAWS = 2000


def replace_random_method(name: str, method: Callable[..., Any]) -> None:
    """Replace a method of random.Random, and the module's function of that name if it has one."""
    setattr(random.Random, name, method)
    if hasattr(random, name):
        # The module's functions are the methods of one hidden instance, bound at its import.
        hidden_instance = vars(random)["_inst"]
        setattr(random, name, MethodType(method, hidden_instance))


class Entropy:
    """Makes everything from which a generator might seed itself depend on the case's seed.

    Making the object replaces, for good, the clock, os.urandom() and the default seed of
    random.Random. So even `random.seed(time.time())` gives the same case for the same seed.
    """

    def __init__(self) -> None:
        self.seed = 0
        self.readings = 0
        real_seed = random.Random.seed

        # The parameters are named as in random.Random.seed, for callers that use keywords.
        def seed(generator: random.Random, a: Any = None, version: int = 2) -> None:
            if a is None:
                a = self.read_ticks()
            real_seed(generator, a, version)

        replace_random_method("seed", seed)
        vars(random)["_urandom"] = self.random_bytes  # random.SystemRandom reads this.
        vars(os)["urandom"] = self.random_bytes
        vars(time)["time"] = self.read_seconds
        vars(time)["time_ns"] = self.read_ticks

    def begin(self, seed: int) -> None:
        """Start a run with this seed."""
        self.seed = seed
        self.readings = 0
        random.seed(seed)

    def read_ticks(self) -> int:
        """Advance the made-up clock, and return its time in ticks."""
        self.readings += 1
        start = (self.seed % CLOCK_SECONDS_WRAP) * TICKS_PER_SECOND
        return start + self.readings * TICKS_PER_READING

    def read_seconds(self) -> float:
        """Advance the made-up clock, and return its time in seconds."""
        return self.read_ticks() / TICKS_PER_SECOND

    def random_bytes(self, size: int) -> bytes:
        """Stand in for os.urandom()."""
        return random.Random(self.read_ticks()).randbytes(size)


class Tape:
    """Records the draws that a generator makes from `random`, and can dictate their values.

    A draw is an integer below some bound. Every function of `random` gets its randomness from one
    of three methods, and making the object replaces these for good. To shrink a failing case, the
    judge edits the recorded values and has them replayed.
    """

    def __init__(self) -> None:
        self.to_replay: list[int] = []
        self.drawn: list[tuple[int, int]] = []  # a (value, bound) pair for each draw of the run
        self.is_drawing = False  # True while one of the real methods runs

        real_random = random.Random.random
        real_getrandbits = random.Random.getrandbits
        real_randbelow = vars(random.Random)["_randbelow"]

        def taped_random(generator: random.Random) -> float:
            steps = self.draw(FLOAT_STEPS, lambda: int(real_random(generator) * FLOAT_STEPS))
            return steps / FLOAT_STEPS

        def taped_getrandbits(generator: random.Random, k: int) -> int:
            return self.draw(2**k, lambda: real_getrandbits(generator, k))

        def taped_randbelow(generator: random.Random, n: int) -> int:
            return self.draw(n, lambda: real_randbelow(generator, n))

        replace_random_method("random", taped_random)
        replace_random_method("getrandbits", taped_getrandbits)
        replace_random_method("_randbelow", taped_randbelow)

    def begin(self, values: list[int]) -> None:
        """Start a run whose first draws give these values.

        Later draws are random again, so that a loop that draws until it is content still ends.
        """
        self.to_replay = values
        self.drawn = []
        self.is_drawing = False

    def draw(self, bound: int, draw_at_random: Callable[[], int]) -> int:
        """Record and return an integer below `bound`: the next on the tape, or else a new one."""
        if self.is_drawing:  # The real _randbelow calls getrandbits, which is not a second draw.
            return draw_at_random()

        position = len(self.drawn)
        tape_length = len(self.to_replay)
        if position < tape_length:
            value = self.to_replay[position] % bound
        elif tape_length > 0 and position > MAX_DRAWS_PER_VALUE * tape_length + SPARE_DRAWS:
            raise SystemExit("these draws lead nowhere")
        else:
            self.is_drawing = True
            try:
                value = draw_at_random()
            finally:
                self.is_drawing = False
        self.drawn.append((value, bound))
        return value


def print_generators_traceback(
    kind: type[BaseException], error: BaseException, traceback: TracebackType | None
) -> None:
    """Print an uncaught exception as Python would, without the frames that started the script."""
    while traceback is not None and traceback.tb_frame.f_globals is globals():
        traceback = traceback.tb_next
    sys.__excepthook__(kind, error.with_traceback(traceback), traceback)


def main() -> None:
    """Run the generator that the command line names, as if Python had been started on it."""
    _, seed, generator, *arguments = sys.argv
    sys.argv[:] = [generator, *arguments]
    sys.path[0] = os.path.dirname(os.path.realpath(generator))
    sys.excepthook = print_generators_traceback
    with open(generator, "rb") as file:
        bytecode = compile(file.read(), generator, "exec")
    Entropy().begin(int(seed))

    # The generator becomes `__main__`. This module stays loaded, under another name.
    module = ModuleType("__main__")
    module.__file__ = generator
    sys.modules["dsukit_draws"] = sys.modules["__main__"]
    sys.modules["__main__"] = module
    exec(bytecode, vars(module))


if __name__ == "__main__":
    main()
