"""Edits to a generator's random draws that tend to make its output smaller.

A draw is one random integer, from 0 up to but not including some bound. A tape is a list of values
that the generator is given in place of its first draws; any further draws are random again. If a
generator draws m and then the two ends of m edges, the tape [2, 0, 1, 1, 2] gives two edges, and
[1, 1, 2] gives only the second of them.

Each edit takes the draws of a failing input, and yields tapes to try.
"""

import random
from collections.abc import Callable, Iterator

Draws = list[tuple[int, int]]  # (value, bound) for each draw, as a run records them
Tape = list[int]
# Runs the generator on each of some tapes, and returns how many draws it made each time.
DrawCounter = Callable[[list[Tape]], list[int]]

MAX_ITEM_LENGTH = 6  # An item, such as an edge or an operation, seldom takes more draws.
SMALL_VALUES = 8  # The values below this are the ones to try in place of a larger one.
WIDE_VALUE = 2**20  # The low digits of a value above this hardly matter.
LEADING_DRAWS = 3  # The sizes of an input are most often among this many first draws.
MAX_PROBED_DRAWS = 200  # how many draws are tested for being counts
PROBES_AT_ONCE = 8
REDRAW_PROBABILITY = 0.6  # how often a random edit keeps only the sizes


def tape_of(draws: Draws) -> Tape:
    """Return the tape that repeats these draws."""
    return [value for value, _ in draws]


def zero_tail(draws: Draws) -> Iterator[Tape]:
    """Make one of the first draws small, and all after it zero.

    This shrinks by a lot in few tries, for when each try takes long.
    """
    tape = tape_of(draws)
    for index, value in enumerate(tape[:LEADING_DRAWS]):
        zeros = [0] * (len(tape) - index - 1)
        for small_value in range(min(value + 1, SMALL_VALUES)):
            yield [*tape[:index], small_value, *zeros]


def delete_items(draws: Draws, count_draws: DrawCounter) -> Iterator[Tape]:
    """Lower a count, and delete that many items from anywhere after it.

    A draw is a count if the generator makes fewer draws when it is one lower. The difference is
    the number of draws that an item takes.
    """
    tape = tape_of(draws)
    nonzero_indexes = [index for index, value in enumerate(tape) if value != 0]
    to_probe = nonzero_indexes[:MAX_PROBED_DRAWS]
    for start in range(0, len(to_probe), PROBES_AT_ONCE):
        indexes = to_probe[start : start + PROBES_AT_ONCE]
        probes = [_with_value(tape, index, tape[index] - 1) for index in indexes]
        for index, draw_count in zip(indexes, count_draws(probes)):
            item_length = len(tape) - draw_count
            if item_length > 0:
                yield from _delete_counted_items(tape, index, item_length)


def _delete_counted_items(tape: Tape, count_index: int, item_length: int) -> Iterator[Tape]:
    """Lower the count at `count_index` by much and then by less, and delete as many items."""
    count = tape[count_index]
    for deleted_items in _halvings(count):
        lowered = _with_value(tape, count_index, count - deleted_items)
        if deleted_items > 1:
            length = deleted_items * item_length
            yield from _deletions(lowered, length, first=count_index + 1, step=length // 2)
        else:
            # Items may differ in length, so for a single item every likely length is tried.
            for length in {item_length, *range(1, MAX_ITEM_LENGTH + 1)}:
                yield from _deletions(lowered, length, first=count_index + 1)


def lower_one_draw(draws: Draws) -> Iterator[Tape]:
    """Make each draw in turn smaller, by much and then by less."""
    tape = tape_of(draws)
    for index, value in enumerate(tape):
        if value > WIDE_VALUE:
            lower_values = [0, 1, 2, value - value // 2, value - value // 4]
        else:
            lower_values = [value - decrease for decrease in _halvings(value)]
        for lower_value in lower_values:
            yield _with_value(tape, index, lower_value)


def swap_values(draws: Draws) -> Iterator[Tape]:
    """Swap a value with a small one in all the draws that have its bound.

    Where those draws choose vertices, this renames a vertex and keeps the graph's shape.
    """
    for old_value, chosen_bound in sorted(set(draws), reverse=True):
        for new_value in range(min(old_value, SMALL_VALUES)):
            swapped = {old_value: new_value, new_value: old_value}
            yield [
                swapped.get(value, value) if bound == chosen_bound else value
                for value, bound in draws
            ]


def delete_neighbors(draws: Draws) -> Iterator[Tape]:
    """Delete a few neighboring draws, for generators that draw no count but toss a coin to stop."""
    tape = tape_of(draws)
    for length in range(MAX_ITEM_LENGTH, 0, -1):
        yield from _deletions(tape, length)


def mutate(draws: Draws, rng: random.Random) -> Iterator[Tape]:
    """Make random edits without end, to get away from an input that no single edit improves."""
    while True:
        if rng.random() < REDRAW_PROBABILITY:
            yield _keep_only_sizes(tape_of(draws), rng)
        else:
            yield _scramble(tape_of(draws), rng)


def _keep_only_sizes(tape: Tape, rng: random.Random) -> Tape:
    """Return a short tape that keeps the first draws small, and leaves the rest to chance.

    The first draws are most often the sizes. Each may grow by one, so that another can shrink.
    """
    kept = rng.randint(1, 5)
    return [rng.randint(0, value + 1) for value in tape[:kept]]


def _scramble(tape: Tape, rng: random.Random) -> Tape:
    """Return a copy of the tape with three random changes."""
    tape = list(tape)
    # Lower one of the first four draws, which may be a size.
    size_index = min(rng.randrange(len(tape)), rng.randrange(4))
    tape[size_index] = max(0, tape[size_index] - rng.randint(1, 2))
    # Copy a few values to other places, as equal values often cause a failure.
    for _ in range(rng.randint(1, 3)):
        value = rng.choice(tape)
        tape[rng.randrange(len(tape))] = value
    # Delete up to an item's worth of draws from somewhere after that size.
    start = rng.randrange(size_index, len(tape)) + 1
    length = rng.randint(0, MAX_ITEM_LENGTH)
    return tape[:start] + tape[start + length :]


def _with_value(tape: Tape, index: int, value: int) -> Tape:
    """Return a copy of the tape that has this value at this index."""
    return [*tape[:index], value, *tape[index + 1 :]]


def _deletions(tape: Tape, length: int, first: int = 0, step: int = 1) -> Iterator[Tape]:
    """Yield copies of the tape without `length` values from index first, first + step, ..."""
    for start in range(first, len(tape) - length + 1, step):
        yield tape[:start] + tape[start + length :]


def _halvings(value: int) -> Iterator[int]:
    """Yield the value, its half, its quarter and so on, rounded down, and ending with 1."""
    while value:
        yield value
        value //= 2
