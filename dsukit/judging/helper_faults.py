"""Explains a helper's failure: what it said as it crashed, or that a generator says nothing."""

from dsukit.base.files import short_path
from dsukit.base.inert import excerpt
from dsukit.problems.settings import Settings
from dsukit.process.result import Run
from dsukit.running.stage import Request, Stage

# An empty input may be a valid one. So a generator is blamed only if these seeds give no other.
# They are fixed, so that the verdict does not depend on which cases happened to run before.
SILENCE_SEEDS = range(1, 21)
SILENCE_ADVICE = "it must print the input on stdout"


def cause_of_fault(run: Run) -> str:
    """Return the fault of a run in one line, which ends with the last line of its stderr."""
    assert run.fault
    _, cause = run.fault
    if last_lines := excerpt(run.stderr, head=0, tail=1):
        cause += f": {last_lines[-1]}"
    return cause


def stderr_lines(run: Run) -> list[str]:
    """Return the first and last lines of a run's stderr, which is where a traceback is."""
    return excerpt(run.stderr, head=4, tail=12)


def silence_complaint(generator: Stage, settings: Settings) -> str | None:
    """Return a message if a generator prints nothing for any of SILENCE_SEEDS, and else None."""
    # A warm worker may be in the middle of a batch, so these runs get processes of their own.
    fresh = Stage(generator.runner, generator.program, generator.role, generator.limits)
    for seed in SILENCE_SEEDS:
        run = fresh.run(Request(b"", settings.generator_arguments(seed), seed))
        if run.fault or run.stdout.strip():
            return None
    name = short_path(generator.program.path)
    tried = f"all of {len(SILENCE_SEEDS)} seeds"
    return f"the generator {name} printed nothing for {tried}; {SILENCE_ADVICE}"
