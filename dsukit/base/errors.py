"""The exception for mistakes that the user can mend."""

from collections.abc import Iterable, Sequence

from dsukit.base.inert import clip_text

# How alike a known name must be to a mistyped one to be suggested, from 0 to 1.
MIN_SIMILARITY = 0.4


class UserError(Exception):
    """A wrong call or a bad file. It ends the command with a message and exit code 2."""

    # Lines to print under the message, such as a compiler's output.
    details: Sequence[str] = ()


def unknown_name_error(what: str, name: str, known: Iterable[str]) -> UserError:
    """Return the error for a name that is not among the known ones, suggesting the nearest.

    `what` is the kind of name, as in "unknown command 'tset'; did you mean 'test'?".
    """
    from difflib import get_close_matches

    name = clip_text(name)
    message = f"unknown {what} '{name}'"
    matches = get_close_matches(name, list(known), n=1, cutoff=MIN_SIMILARITY)
    if matches:
        message += f"; did you mean '{matches[0]}'?"
    return UserError(message)
