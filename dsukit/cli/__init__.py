"""The command line: gathers the commands, and turns errors into exit codes."""

import errno
import os
import signal
import sys
from io import TextIOWrapper

import click

from dsukit import __version__
from dsukit.base.errors import UserError, unknown
from dsukit.base.notes import note
from dsukit.cli import bench, contest, draw, gen, scripts, stress, test
from dsukit.cli.output import print_json


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.commands and not ctx.resilient_parsing:
            raise unknown("command", cmd_name, self.commands)
        return self.commands.get(cmd_name)


cli = Commands(
    help="Judge, stress, measure and paste union-find solutions. With no command: test them all.",
    context_settings={"help_option_names": ["-h", "--help"]},
    commands=[
        test.test,
        stress.stress,
        gen.gen,
        bench.bench,
        draw.draw,
        scripts.sync,
        scripts.list_all,
        scripts.show,
        scripts.run,
        contest.new,
        contest.listen,
    ],
)
click.version_option(__version__, "--version", message="dsukit %(version)s")(cli)


def _is_closed_pipe(error: Exception) -> bool:
    on_windows = sys.platform == "win32" and isinstance(error, OSError) and not error.filename
    return isinstance(error, BrokenPipeError) or (on_windows and error.args[:1] == (errno.EINVAL,))


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            piped_on_windows = sys.platform == "win32" and not stream.isatty()
            stream.reconfigure(
                encoding="utf-8" if piped_on_windows else None, errors="backslashreplace"
            )
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # clean up as after Ctrl-C
    arguments = sys.argv[1:]
    if not arguments or (
        arguments[0].startswith("-") and arguments[0] not in ("-h", "--help", "--version")
    ):
        arguments.insert(0, "test")
    try:
        try:
            cli.main(arguments, complete_var="_DSUKIT_COMPLETE", standalone_mode=False)
        finally:
            sys.stdout.flush()
    except (click.Abort, KeyboardInterrupt):
        sys.exit(130)
    except (click.ClickException, UserError, OSError) as error:
        if _is_closed_pipe(error):  # as in `gen | head`
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(141)
        cause = error.format_message() if isinstance(error, click.ClickException) else str(error)
        details = getattr(error, "details", [])
        note(cause, "error", details)
        if "--json" in arguments:
            print_json({"error": "\n".join([cause, *details])})
        sys.exit(2)
