"""Asks a problem's generator for one input, small or at full size.

A *shape* is a kind of full-size input, such as a path or a star. A *scale* is a fraction of the
full size.
"""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from itertools import cycle, islice

from dsukit.base.errors import UserError, unknown_name_error
from dsukit.base.files import short_path
from dsukit.base.inert import clip_text
from dsukit.generate import SCALE_VARIABLE
from dsukit.judging.helper_faults import (
    SILENCE_ADVICE,
    cause_of_fault,
    silence_complaint,
    stderr_lines,
)
from dsukit.judging.many_tests import Bundle, Test, seeds_in
from dsukit.problems.programs import Program, uses_size
from dsukit.problems.settings import Settings
from dsukit.process.runner import Limits, Runner
from dsukit.running.stage import Request, Role, Stage
from dsukit.running.warm import WarmStage

GENERATOR_LIMITS = Limits(seconds=600, memory_mb=16384, output_mb=2048, stack_mb=1024)

# The one shape of a generator that is told only a scale.
SCALED = "generated"
# A shape of each problem with `many_tests`: as many small tests as judges allow. It shows up a
# solution whose work for each test is sized by the limits and not by the test.
TINY = "many_tiny"
TINY_TESTS = 10_000  # in an input of that shape at full size
MOST_DIFFERENT_TESTS = 1000  # after this many, the same tests are used again


def shapes_of(generator: Program, settings: Settings) -> tuple[str, ...]:
    """Return the shapes that `generate` is known to make with this generator."""
    shapes = (SCALED,) if _takes_only_a_scale(generator, settings) else settings.shapes
    if settings.many_tests:
        return (*shapes, TINY)
    return shapes


def _takes_only_a_scale(generator: Program, settings: Settings) -> bool:
    """Return whether a generator is told a scale, by an argument or through dsukit.generate."""
    if "{scale}" in settings.generator_args:
        return True
    return not settings.shapes and uses_size(generator.path)


def generate(
    runner: Runner,
    generator: Program,
    settings: Settings,
    seed: int,
    shape: str | None = None,
    scale: float = 1,
) -> bytes:
    """Return the input for a seed, in a shape and at a scale.

    With no shape, it is the small input that `stress` has for the seed. Raise UserError if the
    shape is unknown, or the generator breaks or prints nothing.
    """
    shapes = shapes_of(generator, settings)
    if shape:
        _check_shape(shape, shapes)

    if not shape:
        tests = _small_tests(runner, generator, settings, seed)
    elif shape == TINY and settings.many_tests:
        tests = _many_tiny_tests(runner, generator, settings, seed, scale)
    else:
        shape_argument = None if SCALED in shapes else shape
        tests = [_large_test(runner, generator, settings, seed, shape_argument, scale)]

    if settings.many_tests:
        return bytes(Bundle(tests))
    return tests[0].text


def _check_shape(shape: str, shapes: tuple[str, ...]) -> None:
    """Raise UserError for an unknown shape. If the problem lists none, any shape may be tried."""
    lists_no_shapes = shapes in ((), (TINY,))
    if lists_no_shapes or shape in shapes:
        return
    if SCALED in shapes:
        advice = "Leave out --shape, as the generator takes only a --scale."
    else:
        listed = ", ".join(map(clip_text, shapes))
        advice = f"A shape is a kind of input that the generator can make ({listed})."
    raise unknown_name_error("shape", shape, shapes, advice)


def _small_tests(runner: Runner, generator: Program, settings: Settings, seed: int) -> list[Test]:
    """Return the tests of a seed's small input. There is one, unless `many_tests` is set."""
    seeds = seeds_in(seed) if settings.many_tests else [seed]
    stage = Stage(runner, generator, Role.GENERATOR, GENERATOR_LIMITS)
    return _run_for_small_tests(stage, settings, seeds)


def _many_tiny_tests(
    runner: Runner, generator: Program, settings: Settings, seed: int, scale: float
) -> list[Test]:
    """Return the tests of the shape TINY. They are small ones, from this seed onwards."""
    count = max(1, round(TINY_TESTS * scale))
    seeds = range(seed, seed + min(count, MOST_DIFFERENT_TESTS))
    stage_class = WarmStage if generator.python else Stage
    stage = stage_class(runner, generator, Role.GENERATOR, GENERATOR_LIMITS)
    different_tests = _run_for_small_tests(stage, settings, seeds)
    return list(islice(cycle(different_tests), count))


def _large_test(
    runner: Runner,
    generator: Program,
    settings: Settings,
    seed: int,
    shape: str | None,
    scale: float,
) -> Test:
    """Return one test at a scale. A shape is passed after the usual arguments: SHAPE [SCALE]."""
    extra_arguments = []
    if shape:
        extra_arguments.append(shape)
        if scale != 1:
            extra_arguments.append(str(scale))
    generator = replace(generator, env=generator.env | {SCALE_VARIABLE: str(scale)})
    stage = Stage(runner, generator, Role.GENERATOR, GENERATOR_LIMITS)
    [test] = _run_generator(stage, settings, [seed], scale, extra_arguments)
    if not test.text.strip():
        wanted = f"the shape {clip_text(shape)}" if shape else f"the scale {scale:g}"
        name = short_path(generator.path)
        raise UserError(f"the generator {name} printed nothing for {wanted}; {SILENCE_ADVICE}")
    return test


def _run_for_small_tests(stage: Stage, settings: Settings, seeds: Sequence[int]) -> list[Test]:
    """Return a small test for each seed. Raise UserError if the generator never prints anything."""
    tests = _run_generator(stage, settings, seeds)
    are_all_empty = not any(test.text.strip() for test in tests)
    if are_all_empty and (complaint := silence_complaint(stage, settings)):
        raise UserError(complaint)
    return tests


def _run_generator(
    stage: Stage,
    settings: Settings,
    seeds: Sequence[int],
    scale: float = 0,
    extra_arguments: Sequence[str] = (),
) -> list[Test]:
    """Return the generator's test for each seed, and close its stage."""
    with closing(stage):
        requests = []
        for seed in seeds:
            arguments = (*settings.generator_arguments(seed, scale), *extra_arguments)
            requests.append(Request(b"", arguments, seed))

        tests = []
        for seed, run in zip(seeds, stage.run_all(requests)):
            if run.fault:
                name = short_path(stage.program.path)
                error = UserError(f"the generator {name} broke: {cause_of_fault(run)}")
                error.details = stderr_lines(run)
                raise error
            tests.append(Test(seed, run.stdout))
    return tests
