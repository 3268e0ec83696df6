"""Lays out a command's `--help`: what it does, its examples, and then its options in groups."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import click

from dsukit.cli.quoting import command_line

COMMON_HEADING = "Common options"
OTHER_HEADING = "Other options"
# An option that is not among a command's common ones is listed under its topic.
FLAGS_BY_TOPIC = {
    "Random inputs": (
        "--random",
        "--seed",
        "--generator",
        "--generator-args",
        "--brute",
        "--validator",
        "--many-tests",
    ),
    "Limits": ("--time-limit", "--memory-limit", "--output-limit", "--stack-limit"),
    "How the output is checked": (
        "--compare",
        "--ignore-case",
        "--tolerance",
        "--checker",
        "--interactor",
        "--checker-protocol",
    ),
    "How the solution is run and submitted": ("--python", "--files", "--include", "--source-limit"),
}


class Example(NamedTuple):
    """A task, and the command that does it."""

    task: str
    arguments: str  # What follows `dsukit`, as it is typed in a shell.

    @property
    def command(self) -> str:
        return f"{command_line()} {self.arguments}"


def write_examples(
    formatter: click.HelpFormatter, heading: str, examples: Sequence[Example]
) -> None:
    """Write each task with its command below it. A command is not wrapped, so it can be copied."""
    with formatter.section(heading):
        for example in examples:
            formatter.write_text(f"{example.task}:")
            indent = " " * (formatter.current_indent + formatter.indent_increment)
            formatter.write(f"{indent}{example.command}\n")


class Command(click.Command):
    """A command whose help has examples, and its options in groups.

    `common` holds the flags that most users need. They are listed first, in that order.
    """

    def __init__(
        self, *, examples: Sequence[Example], common: Sequence[str] = (), **settings: Any
    ) -> None:
        super().__init__(**settings)
        self.examples = examples
        self.common = common

    def get_short_help_str(self, limit: int = 45) -> str:
        """Return the first paragraph of the help whole, where click would cut it to the limit."""
        first_paragraph = (self.help or "").partition("\n\n")[0]
        return " ".join(first_paragraph.split())

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        write_examples(formatter, "Examples", self.examples)
        for heading, options in self._group_options(ctx).items():
            with formatter.section(heading):
                records = [option.get_help_record(ctx) for option in options]
                formatter.write_dl([record for record in records if record], col_max=24)

    def _group_options(self, ctx: click.Context) -> dict[str, list[click.Option]]:
        """Return the options by heading. A command that names no common ones has one group."""
        options = [option for option in self.get_params(ctx) if isinstance(option, click.Option)]
        if not self.common:
            return {"Options": options}

        ungrouped = {max(option.opts, key=len): option for option in options}
        groups = {COMMON_HEADING: [ungrouped.pop(flag) for flag in self.common]}
        for topic, flags in FLAGS_BY_TOPIC.items():
            if of_topic := [ungrouped.pop(flag) for flag in flags if flag in ungrouped]:
                groups[topic] = of_topic
        groups[OTHER_HEADING] = list(ungrouped.values())
        return groups
