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
from dsukit.cli.help_page import Command, Example, write_examples
from dsukit.cli.output import print_json
from dsukit.cli.quoting import command_line
from dsukit.problems import workspace

# Shells report a program that a signal killed as 128 plus the number of the signal.
EXIT_INTERRUPTED = 130  # SIGINT
EXIT_CLOSED_PIPE = 141  # SIGPIPE

# These options belong to `dsukit` itself. Any other that comes first belongs to `test`.
TOP_LEVEL_OPTIONS = ("-h", "--help", "--version")


DESCRIPTION = """Templates for union-find and graph problems, and a judge for your own computer.

A template is an algorithm or a data structure to use in your script. The judge runs your script on
test cases, as an online judge would. With no command, dsukit runs `test`.
"""
FIRST_STEPS = [
    Example("Find a template, and read how to use it", "doc union find"),
    Example("Create solutions/a.py, with that template in it", "new a --use dsu"),
    Example("Write main(), save samples/a/1.in and 1.out, and judge it", "test a"),
    Example("Print it as one file to submit", "show a"),
    Example("Or judge a script that you have, with 1.in and 1.out beside it", "test sol.py"),
    Example("See the examples and options of a command", "help test"),
]


class Commands(click.Group):
    """A group that lists its commands in the order given, and suggests one for a mistyped name."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        is_completing = ctx.resilient_parsing  # Shell completion must not fail on half a word.
        if cmd_name not in self.commands and not is_completing:
            raise _unknown_command_error(cmd_name)
        return self.commands.get(cmd_name)

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        write_examples(formatter, "Where to start", FIRST_STEPS)
        self.format_commands(ctx, formatter)
        click.Command.format_options(self, ctx, formatter)


def _unknown_command_error(word: str) -> UserError:
    """Return the error for a first word that is no command. It may be a script, or a slip."""
    if word.endswith((".py", ".cpp")) or os.path.isfile(word) or word in workspace.solutions():
        judge_it = command_line("test", word)
        return UserError(f"'{word}' is not a command. To judge it, run: {judge_it}")
    message = str(unknown_name_error("command", word, cli.commands))
    if not message.endswith(("?", ".")):
        message += "."
    return UserError(f"{message} For help, run: {command_line('help')}")


@click.command(
    "help", cls=Command, examples=[Example("Read about the command stress", "help stress")]
)
@click.argument("name", metavar="[COMMAND]", required=False)
@click.pass_context
def show_help(context: click.Context, name: str | None) -> None:
    """Show the examples and options of a command."""
    described = context.find_root()
    if name is not None:
        if name not in cli.commands:
            raise _unknown_command_error(name)
        described = click.Context(cli.commands[name], parent=described, info_name=name)
    click.echo(described.get_help())


cli = Commands(
    help=DESCRIPTION,
    context_settings={"help_option_names": ["-h", "--help"]},
    commands=[
        lookup.doc,
        lookup.list_all,
        contest.new,
        contest.listen,
        test.test,
        scripts.run,
        scripts.show,
        stress.stress,
        gen.gen,
        bench.bench,
        draw.draw,
        scripts.sync,
        show_help,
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


def _describe_wrong_call(error: click.UsageError, command: click.Command) -> str:
    """Return click's message about a wrong call, and after it where to find the right one."""
    message = error.format_message()
    if not message.endswith((".", "?", "?)")):
        message += "."
    if not isinstance(command, Command):
        return f"{message} For help, run: {command_line('help')}"
    is_about_one_option = isinstance(error, click.NoSuchOption | click.BadParameter)
    if isinstance(error, click.MissingParameter) or not is_about_one_option:
        message += f" An example is `{command.examples[0].command}`."
    return f"{message} For help, run: {command_line('help', str(command.name))}"


def _report_error(error: Exception, as_json: bool) -> None:
    """Print an error on stderr. With `as_json`, also print it on stdout as a JSON object."""
    message = error.format_message() if isinstance(error, click.ClickException) else str(error)
    details = error.details if isinstance(error, UserError) else ()
    if isinstance(error, click.UsageError) and error.ctx:
        message = _describe_wrong_call(error, error.ctx.command)
    note(message, "error", details)
    if as_json:
        print_json({"error": "\n".join([message, *details])})
