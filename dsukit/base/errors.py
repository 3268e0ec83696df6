"""The exception for mistakes that the user can mend."""

from collections.abc import Iterable, Sequence

from dsukit.base.inert import clip_text

# How alike a known name must be to a mistyped one to be suggested, from 0 to 1.
MIN_SIMILARITY = 0.4


class UserError(Exception):
    """A wrong call or a bad file. It ends the command with a message and exit code 2."""

    # Lines to print under the message, such as a compiler's output.
    details: Sequence[str] = ()


def nearest_name(name: str, known: Iterable[str]) -> str | None:
    """Return the known name that is most like a mistyped one, or None if none is alike."""
    from difflib import get_close_matches

    matches = get_close_matches(name, list(known), n=1, cutoff=MIN_SIMILARITY)
    return matches[0] if matches else None


def unknown_name_error(what: str, name: str, known: Iterable[str]) -> UserError:
    """Return the error for a name that is not among the known ones, suggesting the nearest.

    `what` is the kind of name, as in "unknown command 'tset'; did you mean 'test'?".
    """
    name = clip_text(name)
    message = f"unknown {what} '{name}'"
    if nearest := nearest_name(name, known):
        message += f"; did you mean '{nearest}'?"
    return UserError(message)
