"""The command line: gathers the commands, and turns errors into exit codes.

Every module of a command is imported at start, so each imports the rest of the judge inside its
functions. That keeps `--help` and shell completion quick.
"""

import errno
import os
import signal
import sys
from io import TextIOWrapper

import click

from dsukit import __version__
from dsukit.base.errors import UserError, unknown_name_error
from dsukit.base.notes import note
from dsukit.base.verdicts import EXIT_CANNOT_JUDGE
from dsukit.cli import bench, contest, draw, gen, lookup, scripts, stress, test
from dsukit.cli.output import print_json

# Shells report a program that a signal killed as 128 plus the number of the signal.
EXIT_INTERRUPTED = 130  # SIGINT
EXIT_CLOSED_PIPE = 141  # SIGPIPE

# These options belong to `dsukit` itself. Any other that comes first belongs to `test`.
TOP_LEVEL_OPTIONS = ("-h", "--help", "--version")


class Commands(click.Group):
    """A group that lists its commands in the order given, and suggests one for a mistyped name."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        is_completing = ctx.resilient_parsing  # Shell completion must not fail on half a word.
        if cmd_name not in self.commands and not is_completing:
            raise unknown_name_error("command", cmd_name, self.commands)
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
        lookup.list_all,
        lookup.doc,
        scripts.show,
        scripts.run,
        contest.new,
        contest.listen,
    ],
)
add_version_option = click.version_option(__version__, "--version", message="dsukit %(version)s")
add_version_option(cli)


def main() -> None:
    """Run the command in sys.argv. An error that the user can mend gets no traceback."""
    _configure_output_streams()
    # SIGTERM now raises KeyboardInterrupt, so that we clean up as after Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    arguments = _with_default_command(sys.argv[1:])
    try:
        _run_command(arguments)
    except (click.Abort, KeyboardInterrupt):
        sys.exit(EXIT_INTERRUPTED)
    except (click.ClickException, UserError, OSError) as error:
        if _is_closed_pipe(error):
            _discard_stdout()
            sys.exit(EXIT_CLOSED_PIPE)
        _report_error(error, as_json="--json" in arguments)
        sys.exit(EXIT_CANNOT_JUDGE)


def _configure_output_streams() -> None:
    """Make stdout and stderr escape a character that they cannot encode, rather than raise.

    On Windows, also make a redirected stream UTF-8 in place of the ANSI code page.
    """
    for stream in (sys.stdout, sys.stderr):
        if not isinstance(stream, TextIOWrapper):
            continue
        if sys.platform == "win32" and not stream.isatty():
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        else:
            stream.reconfigure(errors="backslashreplace")


def _with_default_command(arguments: list[str]) -> list[str]:
    """Return the arguments, with `test` put first if they name no command."""
    if not arguments:
        return ["test"]
    first = arguments[0]
    if first.startswith("-") and first not in TOP_LEVEL_OPTIONS:
        return ["test", *arguments]
    return arguments


def _run_command(arguments: list[str]) -> None:
    """Have click parse the arguments and run the command, and leave its errors to the caller."""
    try:
        cli.main(arguments, complete_var="_DSUKIT_COMPLETE", standalone_mode=False)
    finally:
        # A closed pipe must show now, while the caller can still handle it, and not at exit.
        sys.stdout.flush()


def _is_closed_pipe(error: Exception) -> bool:
    """Return whether an error means that the reader of our output has gone, as in `gen | head`."""
    if isinstance(error, BrokenPipeError):
        return True
    if sys.platform == "win32" and isinstance(error, OSError):
        # Windows reports it as an invalid argument, with no file name.
        return error.errno == errno.EINVAL and not error.filename
    return False


def _discard_stdout() -> None:
    """Send stdout to the null device, so that Python's last flush at exit does not fail again."""
    null_device = os.open(os.devnull, os.O_WRONLY)
    os.dup2(null_device, sys.stdout.fileno())


def _report_error(error: Exception, as_json: bool) -> None:
    """Print an error on stderr. With `as_json`, also print it on stdout as a JSON object."""
    message = error.format_message() if isinstance(error, click.ClickException) else str(error)
    details = error.details if isinstance(error, UserError) else ()
    note(message, "error", details)
    if as_json:
        print_json({"error": "\n".join([message, *details])})
