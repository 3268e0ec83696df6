"""Asks a problem's generator for one input."""

from dsukit.base.errors import UserError, unknown
from dsukit.base.inert import excerpt
from dsukit.problems.programs import Program
from dsukit.problems.settings import SCALED, Settings
from dsukit.process.runner import Limits, Runner
from dsukit.running.stage import Request, Role, Stage

FULL_SIZE = Limits(seconds=600, memory_mb=16384, output_mb=2048, stack_mb=1024)


def generate(
    runner: Runner,
    generator: Program,
    settings: Settings,
    seed: int,
    shape: str | None = None,
    scale: float = 1,
) -> bytes:
    arguments = list(settings.generator_arguments(seed, scale if shape else 0))
    shapes = (SCALED,) if settings.takes_scale else settings.shapes
    if shape and shapes and shape not in shapes:
        known = "the generator takes only a --scale" if settings.takes_scale else ", ".join(shapes)
        raise UserError(f"{unknown('shape', shape, settings.shapes)} ({known})")
    if shape and not settings.takes_scale:
        arguments += [shape] if scale == 1 else [shape, str(scale)]
    run = Stage(runner, generator, Role.GENERATOR, FULL_SIZE).run(
        Request(b"", tuple(arguments), seed)
    )
    if run.fault:
        cause = ": ".join([run.fault[1], *excerpt(run.stderr, 0, 1)[-1:]])
        raise UserError(f"the generator {generator.path} broke: {cause}")
    return run.stdout
