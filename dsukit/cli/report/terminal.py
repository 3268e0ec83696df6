"""Prints lines, tables and progress bars with the library rich.

Text from outside, such as a script's output or a file's name, must reach rich only through `plain`
or `say`. They make it inert, so that neither rich nor the terminal takes any of it for a command.
"""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from dsukit.base.inert import inert
from dsukit.base.verdicts import Verdict

VERDICT_STYLES = {Verdict.AC: "bold green", Verdict.RAN: "yellow", Verdict.FAIL: "bold magenta"}
FAILURE_STYLE = "bold red"  # For every other verdict.
# Output to a pipe or a file gets this many columns, so that its tables seldom wrap.
REDIRECTED_WIDTH = 200
PROGRESS_BAR_WIDTH = 20


def console(stderr: bool = False) -> Console:
    """Return a console for stdout or stderr. It has colors only on a terminal, without NO_COLOR."""
    stream = sys.stderr if stderr else sys.stdout
    is_terminal = stream.isatty()
    use_color = is_terminal and not os.environ.get("NO_COLOR")
    return Console(
        stderr=stderr,
        force_terminal=is_terminal,
        color_system="auto" if use_color else None,
        width=None if is_terminal else REDIRECTED_WIDTH,
        markup=False,
        highlight=False,
        emoji=False,
    )


def inert_text(text: object, style: str = "") -> Text:
    """Return any value as inert text, in a style of rich's such as "bold"."""
    return Text(inert(str(text)), style)


def colored_verdict(verdict: Verdict) -> Text:
    """Return the name of a verdict in its color."""
    return Text(verdict, VERDICT_STYLES.get(verdict, FAILURE_STYLE))


def say(*parts: Text | str) -> None:
    """Print the parts as one line on stdout, unwrapped, so that a command in it can be copied."""
    texts = [inert_text(part) if isinstance(part, str) else part for part in parts]
    console().print(Text.assemble(*texts), soft_wrap=True)


def show_labeled(label: str, text: str) -> None:
    """Print "label: text", with the label in bold."""
    say(inert_text(f"{label}: ", "bold"), text)


def show_evidence(evidence: list[tuple[str, list[str]]]) -> None:
    """Print the excerpts that explain a verdict, each as a heading and its indented lines."""
    for heading, lines in evidence:
        say(inert_text(f"{heading}:", "bold"))
        for line in lines:
            say(f"  {line}")


def new_table(left: list[str], right: list[str]) -> Table:
    """Return an empty table, given the headings of its left-aligned and right-aligned columns."""
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for heading in left:
        table.add_column(heading, overflow="fold")
    for heading in right:
        table.add_column(heading, justify="right", no_wrap=True)
    return table


@contextmanager
def progress(label: str, total: int | None) -> Iterator[Callable[..., None]]:
    """Show a progress bar on stderr while the block runs, if stderr is a terminal.

    `total` is the number of steps, or None if that is unknown. Yield a function that updates the
    bar. It takes the keywords of rich's Progress.update: `advance`, `completed`, `description`.
    """
    if not sys.stderr.isatty():
        yield _ignore_update
        return
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

    columns = (
        TextColumn("{task.description}", markup=False),
        BarColumn(PROGRESS_BAR_WIDTH),
        MofNCompleteColumn(),
        TimeElapsedColumn(),
    )
    with Progress(*columns, console=console(stderr=True), transient=True) as bar:
        task = bar.add_task(label, total=total)
        yield partial(bar.update, task)


def _ignore_update(**_changes: object) -> None:
    """Take the place of a bar's update function when no bar is shown."""
