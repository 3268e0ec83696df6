"""The commands that start a problem: `new` and `listen`."""

import click

from dsukit.base.inert import inert
from dsukit.base.notes import note
from dsukit.cli import options


def _say(line: str) -> None:
    print(inert(line), flush=True)


@click.command()
@click.argument("name")
@options.use_option
def new(name: str, use: tuple[str, ...]) -> None:
    """Start a problem: solutions/NAME.py and samples/NAME/."""
    from dsukit.base.files import short_path
    from dsukit.cli.hints import command_line
    from dsukit.contest import scaffold
    from dsukit.problems.settings import Settings

    root = scaffold.home()
    scaffold.start_problem(root, name, use, Settings(title=name))
    folder = short_path(root / "samples" / name)
    _say(f"Created {name}. Next:")
    _say(f"  1. Write main() in {short_path(root / 'solutions' / name)}.py")
    _say(f"  2. Put a sample in {folder}/1.in and 1.out, the limits in problem.toml")
    _say(f"  3. {command_line('test', name)}")
    _say(f"  4. Fill in generator.py and brute.py there: {command_line('stress', name)}")
    _say(f"  5. Paste the output of: {command_line('show', name)}")


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=27121, help="Default: 27121.")
@options.use_option
def listen(port: int, use: tuple[str, ...]) -> None:
    """Receive problems from the Competitive Companion extension."""
    from dsukit.base.files import short_path
    from dsukit.cli.hints import command_line
    from dsukit.contest import companion, scaffold
    from dsukit.contest.listener import listening
    from dsukit.paste.library import Library

    root = scaffold.home()
    for name in use:  # a mistyped one should show now, not during the contest
        Library().template(name)

    def receive(body: bytes) -> None:
        received = companion.parse(body)
        name, refresh = companion.store(root, received, use)
        what = "Kept your code for" if refresh else "Received"
        _say(f"{what} {received.settings.title[:80]}, {len(received.samples)} sample(s)")
        for change in refresh.changes if refresh else ():
            _say(f"  {change}")
        _say(f"  edit {short_path(root / 'solutions' / name)}.py")
        _say(f"  then {command_line('test', name)}")
        for warning in received.warnings + (refresh.warnings if refresh else []):
            note(f"{name}: {warning}", "warning")

    def refused(cause: str) -> None:
        note(f"refused a request: {cause}", "warning")

    with listening(port, receive, refused) as (server, *others):
        also = f" and [::1]:{server.server_port}" if others else ""
        _say(f"Listening on 127.0.0.1:{server.server_port}{also}. Ctrl-C stops.")
        _say("Open a problem or a contest, and click the extension's green plus.")
        server.serve_forever()
