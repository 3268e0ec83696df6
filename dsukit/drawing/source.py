"""Finds the graph in an input: through the problem's `graph.py`, or by the input's form."""

from contextlib import closing
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.notes import note
from dsukit.drawing.description import parse_description
from dsukit.drawing.forms import UNKNOWN_FORM, read_input
from dsukit.drawing.graph import Graph
from dsukit.judging.helper_faults import cause_of_fault, stderr_lines
from dsukit.problems.helpers import helper_in
from dsukit.problems.programs import prepare_program
from dsukit.problems.settings import Settings
from dsukit.process.runner import Runner
from dsukit.running.stage import Request, Role, Stage


def read_graphs(
    data: bytes, problem: Path | None, settings: Settings, like: bytes | None = None
) -> list[Graph]:
    """Return the graph of each test in the input `data`, ready to draw.

    `problem` is the folder that may hold a `graph.py`. Without that script, the input must have
    a usual form, and so must `like`, the input from which it was shrunk: one input may fit a form
    by chance, but two seldom do.

    Raise UserError if no graph is found, or if one is too large to draw.
    """
    if not data.strip():
        raise UserError("the input is empty, so there is nothing to draw")

    script = helper_in(problem, "graph")
    if script:
        graphs = [_run_graph_script(script, data, settings)]
    elif like is not None and not read_input(like.decode(errors="replace"), settings.many_tests):
        raise UserError("the input held no graph before it was made smaller")
    else:
        graphs = _recognize_graphs(data, settings)

    for number, graph in enumerate(graphs, 1):
        graph.make_readable()
        if len(graphs) > 1:
            graph.caption = f"test {number}, {graph.caption}"
    return graphs


def _run_graph_script(script: Path, data: bytes, settings: Settings) -> Graph:
    """Run a problem's `graph.py` on the input, and return the graph that it describes."""
    # It is run as a validator is, for that too reads an input and may open files of its own.
    role = Role.VALIDATOR
    with closing(Runner()) as runner:
        stage = Stage(runner, prepare_program(script), role, role.limits(settings))
        run = stage.run(Request(data))

    if run.fault:
        name = short_path(script)
        if run.stderr:
            note(f"{name} wrote this on stderr:", details=stderr_lines(run))
        raise UserError(f"{name} could not read the input: {cause_of_fault(run)}")
    return parse_description(run.stdout.decode(errors="replace"))


def _recognize_graphs(data: bytes, settings: Settings) -> list[Graph]:
    """Return the graph of each test in an input of a usual form, or raise UserError."""
    readings = read_input(data.decode(errors="replace"), settings.many_tests)
    if not readings:
        raise UserError(UNKNOWN_FORM)
    return [reading.to_graph(settings.directed) for reading in readings]
