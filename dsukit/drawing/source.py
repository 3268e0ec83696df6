"""Finds the graph in an input: through the problem's `graph.py`, or by its form."""

from contextlib import closing
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.inert import excerpt
from dsukit.drawing.forms import UNKNOWN, readings_of, recognized
from dsukit.drawing.graph import Graph, described
from dsukit.problems.layout import helper_in
from dsukit.problems.programs import program
from dsukit.problems.settings import Settings
from dsukit.process.runner import Runner
from dsukit.running.stage import Request, Role, Stage


def graphs_in(
    data: bytes, problem: Path | None, settings: Settings, like: bytes | None = None
) -> list[Graph]:
    """Return the graph of each test.

    `like` is another input of the problem. One may fit a form by chance; two seldom do.
    """
    if not data.strip():
        raise UserError("the input is empty")
    if script := helper_in(problem, "graph"):
        role = Role.VALIDATOR  # it too reads an input, among its own files
        with closing(Runner()) as runner:
            run = Stage(runner, program(script), role, role.limits(settings)).run(Request(data))
        if run.fault:
            cause = ": ".join([run.fault[1], *excerpt(run.stderr, 0, 1)[-1:]])
            raise UserError(f"{short_path(script)} could not read the input: {cause}")
        graphs = [described(run.stdout.decode(errors="replace"))]
    else:
        if like is not None and not readings_of(like.decode(errors="replace"), settings.many_tests):
            raise UserError("the input as first found holds no graph")
        readings = readings_of(data.decode(errors="replace"), settings.many_tests)
        if not readings:
            raise UserError(UNKNOWN)
        graphs = [recognized(reading, settings.directed) for reading in readings]
    for number, graph in enumerate(graphs, 1):
        graph.make_readable()
        graph.caption = f"test {number}, " * (len(graphs) > 1) + graph.caption
    return graphs
