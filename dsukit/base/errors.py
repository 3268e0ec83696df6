"""The exception for mistakes that the user can mend."""

from collections.abc import Iterable, Sequence

from dsukit.base.inert import MAX_VALUE_CHARACTERS, clip_text

# How alike a known name must be to a mistyped one to be suggested, from 0 to 1.
MIN_SIMILARITY = 0.6
MOST_NAMES_LISTED = 30


class UserError(Exception):
    """A wrong call or a bad file. It ends the command with a message and exit code 2."""

    # Lines to print under the message, such as a compiler's output.
    details: Sequence[str] = ()


def nearest_name(name: str, known: Iterable[str]) -> str | None:
    """Return the known name that is most like a mistyped one, or None if none is alike."""
    from difflib import get_close_matches

    by_lower_case = {each.lower(): each for each in known}
    matches = get_close_matches(name.lower(), by_lower_case, n=1, cutoff=MIN_SIMILARITY)
    return by_lower_case[matches[0]] if matches else None


def unknown_name_error(what: str, name: str, known: Iterable[str], advice: str = "") -> UserError:
    """Return the error for a name that is not among the known ones, suggesting the nearest.

    `what` is the kind of name, as in "unknown command 'tset'; did you mean 'test'?". The `advice`
    is a sentence that says where we looked, or how to list the names. Without one, the known
    names are listed, unless one of them is suggested.
    """
    is_garbage = len(name) > MAX_VALUE_CHARACTERS  # no list would help with that
    name = clip_text(name)
    names = list(known)
    nearest = nearest_name(name, names)
    if names and not (nearest or advice or is_garbage):
        shown = [clip_text(each) for each in names[:MOST_NAMES_LISTED]]
        if len(names) > MOST_NAMES_LISTED:
            shown.append(f"and {len(names) - MOST_NAMES_LISTED} more")
        advice = f"The choices are: {', '.join(shown)}."
    return UserError(unknown_name_message(what, name, nearest, advice))


def unknown_name_message(what: str, name: str, nearest: str | None, advice: str) -> str:
    """Return the words of `unknown_name_error`, for a caller that finds the nearest name itself."""
    ending = f"; did you mean '{nearest}'?" if nearest else "."
    return f"unknown {what} '{clip_text(name)}'{ending} {advice}".rstrip()
