"""The commands that start a problem: `new` and `listen`."""

from functools import partial
from pathlib import Path

import click

from dsukit.base.notes import note
from dsukit.cli import options
from dsukit.cli.help_page import Command, Example
from dsukit.cli.output import print_line
from dsukit.cli.parameters import WholeNumber
from dsukit.cli.quoting import command_line

DEFAULT_PORT = 27121  # This is one of the ports to which Competitive Companion posts.
MAX_TITLE_LENGTH = 80


@click.command(
    cls=Command,
    examples=[
        Example("Start the problem a", "new a"),
        Example("Start the problem b, with the 2-SAT template in its script", "new b --use 2sat"),
    ],
)
@click.argument("name")
@options.use_option
def new(name: str, use: tuple[str, ...]) -> None:
    """Create the files for a new problem.

    You write your solution in solutions/NAME.py. The folder samples/NAME/ is for its samples and
    limits, and for a generator and a brute force. If your folder has a file starter.py, the new
    script begins as a copy of it.
    """
    from dsukit.base.files import short_path
    from dsukit.contest import scaffold
    from dsukit.problems.settings import Settings

    root = scaffold.home()
    scaffold.start_problem(root, name, use, Settings(title=name))
    script = short_path(root / "solutions" / name) + ".py"
    folder = short_path(root / "samples" / name)
    print_line(f"Created {name}. Next:")
    print_line(f"  1. Write main() in {script}")
    print_line(f"  2. Put a sample in {folder}/1.in and 1.out, and the limits in problem.toml")
    print_line(f"  3. Judge it: {command_line('test', name)}")
    print_line(f"  4. Submit the output of: {command_line('show', name)}")
    print_line(f"To search for a bug, fill in generator.py and brute.py in {folder}.")
    print_line(f"Then run: {command_line('stress', name)}")


@click.command(
    cls=Command,
    examples=[
        Example(
            "Wait for problems, and put the union-find template into each new script",
            "listen --use dsu",
        ),
    ],
)
@click.option(
    "--port",
    type=WholeNumber(0, 65535),
    default=DEFAULT_PORT,
    metavar="N",
    help=f"Listen on this port. Default: {DEFAULT_PORT}, which the extension already knows.",
)
@options.use_option
def listen(port: int, use: tuple[str, ...]) -> None:
    """Receive problems and their samples from your browser.

    Install the browser extension Competitive Companion, and leave this command running. Then open a
    problem or a contest, and click the extension's green plus. Each problem gets the files that
    `new` creates, with its samples and limits filled in. Ctrl-C stops.
    """
    from dsukit.contest import scaffold
    from dsukit.contest.listener import listening

    root = scaffold.home()
    with listening(port, partial(_receive_problem, root, use), _warn_of_refusal) as servers:
        # A second server, for IPv6, is already being served in the background if there is one.
        main_server = servers[0]
        addresses = f"127.0.0.1:{main_server.server_port}"
        if len(servers) > 1:
            addresses += f" and [::1]:{main_server.server_port}"
        print_line(f"Listening on {addresses}. Ctrl-C stops.")
        print_line("Open a problem or a contest, and click the extension's green plus.")
        main_server.serve_forever()


def _receive_problem(root: Path, template_names: tuple[str, ...], body: bytes) -> None:
    """Store the problem in the body of a request under `root`, and tell the user what to do."""
    from dsukit.base.files import short_path
    from dsukit.contest import companion

    received = companion.parse(body)
    name, refresh = companion.store(root, received, template_names)
    title = received.settings.title[:MAX_TITLE_LENGTH]
    summary = f"{title}, {len(received.samples)} sample(s)"
    warnings = list(received.warnings)
    if refresh is None:
        print_line(f"Received {summary}")
    else:  # The problem was there already, and has been brought up to date.
        print_line(f"Kept your code for {summary}")
        for change in refresh.changes:
            print_line(f"  {change}")
        warnings.extend(refresh.warnings)
    print_line(f"  edit {short_path(root / 'solutions' / name)}.py")
    print_line(f"  then {command_line('test', name)}")
    for warning in warnings:
        note(f"{name}: {warning}", "warning")


def _warn_of_refusal(cause: str) -> None:
    advice = "If you sent a problem, it was not saved. Send it again, or start it with `new`."
    note(f"refused a request: {cause}. {advice}", "warning")
