"""Asks a problem's generator for one input, small or at full size."""

from contextlib import closing
from dataclasses import replace

from dsukit.base.errors import UserError, unknown
from dsukit.base.inert import excerpt
from dsukit.generate import SCALE_VARIABLE
from dsukit.judging.many_tests import Bundle, Test, seeds_in
from dsukit.problems.programs import Program, uses_size
from dsukit.problems.settings import Settings
from dsukit.process.runner import Limits, Runner
from dsukit.running.stage import Request, Role, Stage
from dsukit.running.warm import WarmStage

FULL_SIZE = Limits(seconds=600, memory_mb=16384, output_mb=2048, stack_mb=1024)
SCALED = "generated"  # the one shape of a generator that is told only a scale
TINY = "many_tiny"  # as many small tests as judges allow, which shows work sized by the limits
TINY_TESTS, DIFFERENT_TESTS = 10_000, 1000


def shapes_of(generator: Program, settings: Settings) -> tuple[str, ...]:
    scaled = "{scale}" in settings.generator_args or (
        not settings.shapes and uses_size(generator.path)
    )
    return ((SCALED,) if scaled else settings.shapes) + (TINY,) * settings.many_tests


def generate(
    runner: Runner,
    generator: Program,
    settings: Settings,
    seed: int,
    shape: str | None = None,
    scale: float = 1,
) -> bytes:
    """With no shape, the input is the small one that `stress` has for the seed."""
    shapes = shapes_of(generator, settings)
    if shape and shapes not in ((), (TINY,)) and shape not in shapes:
        known = "the generator takes only a --scale" if SCALED in shapes else ", ".join(shapes)
        raise UserError(f"{unknown('shape', shape, shapes)} ({known})")
    kind, more, size = Stage, [], 0.0
    seeds = seeds_in(seed) if settings.many_tests and not shape else range(seed, seed + 1)
    count = len(seeds)
    if shape == TINY and settings.many_tests:
        count = max(1, round(TINY_TESTS * scale))
        kind, seeds = (
            WarmStage if generator.python else Stage,
            range(seed, seed + min(count, DIFFERENT_TESTS)),
        )
    elif shape:
        size, generator = (
            scale,
            replace(generator, env=generator.env | {SCALE_VARIABLE: str(scale)}),
        )
        more = [] if SCALED in shapes else [shape] if scale == 1 else [shape, str(scale)]

    tests = []
    with closing(kind(runner, generator, Role.GENERATOR, FULL_SIZE)) as stage:
        requests = [Request(b"", (*settings.generator_arguments(s, size), *more), s) for s in seeds]
        for own, run in zip(seeds, stage.run_all(requests)):
            if run.fault:
                cause = ": ".join([run.fault[1], *excerpt(run.stderr, 0, 1)[-1:]])
                raise UserError(f"the generator {generator.path} broke: {cause}")
            tests.append(Test(own, run.stdout))
    repeated = [tests[i % len(tests)] for i in range(count)]
    return bytes(Bundle(repeated)) if settings.many_tests else tests[0].text
