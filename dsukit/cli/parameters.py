"""Building blocks for click's options and arguments: types, completion and grouping."""

import math
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import click
from click.shell_completion import CompletionItem

from dsukit.base.notes import note
from dsukit.problems.units import UNITS_BY_LIMIT

Function = TypeVar("Function", bound=Callable[..., Any])
Completer = Callable[[click.Context, click.Parameter, str], list[CompletionItem]]

EXISTING_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
OUTPUT_FILE = click.Path(dir_okay=False, path_type=Path)


class PositiveNumber(click.ParamType):
    """The type of a finite number above zero."""

    name = "number"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        with suppress(ValueError):
            if 0 < float(value) < math.inf:
                return float(value)
        self.fail(f"it must be a finite number above 0, not {value!r}.", param, ctx)


class WholeNumber(click.ParamType):
    """The type of an integer between two bounds, both included."""

    name = "integer"

    def __init__(self, least: int, most: float = math.inf) -> None:
        self.least = least
        self.most = most

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        with suppress(ValueError):
            if self.least <= int(value) <= self.most:
                return int(value)
        bounds = f"from {self.least} " + ("up" if self.most == math.inf else f"to {self.most}")
        self.fail(f"it must be a whole number {bounds}, not {value!r}.", param, ctx)


class Limit(click.ParamType):
    """The type of a limit, such as 2 or 500ms. Its value is a number in the limit's bare unit.

    The option must be named after the setting. A number that seems to be in the wrong unit gets
    a warning.
    """

    name = "limit"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        assert param and param.name and ctx
        units = UNITS_BY_LIMIT[param.name]
        try:
            number = float(value)
        except ValueError:
            in_bare_unit = units.parse(value)
            if in_bare_unit is None:
                self.fail(f"it must be {units.describe()}, not {value!r}.", param, ctx)
            return in_bare_unit
        is_completing = ctx.resilient_parsing
        if not is_completing and (doubt := units.doubt(number)):
            note(f"{param.opts[0]} {doubt}", "warning")
        return number


def completing(*sources: Callable[[], dict[str, Path]]) -> Completer:
    """Return a `shell_complete` function that offers names, or file names if no name fits.

    Each source is a function that returns paths by name, such as `workspace.solutions`.
    """

    def complete(
        _context: click.Context, _parameter: click.Parameter, prefix: str
    ) -> list[CompletionItem]:
        names: set[str] = set()
        for source in sources:
            names.update(name for name in source() if name.startswith(prefix))
        if not names:
            return [CompletionItem(prefix, type="file")]
        return [CompletionItem(name) for name in sorted(names)]

    return complete


def option_group(*decorators: Callable[[Any], Any]) -> Callable[[Function], Function]:
    """Return one decorator that acts as the given ones would if written one above the other."""

    def decorate(function: Function) -> Function:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate
