"""Turns the flags of Kattis's default validator into our settings for comparing outputs."""

from collections.abc import Iterator
from typing import Any

from dsukit.base.errors import UserError
from dsukit.base.inert import clip_text
from dsukit.problems.packages.package import unsupported
from dsukit.problems.settings import Margins, check_setting


def default_validator_settings(flags: list[str]) -> dict[str, Any]:
    """Return the settings that compare as Kattis's default validator does under these flags."""
    mode = "tokens"
    ignore_case = True
    tolerances: dict[str, float] = {}

    words = iter(flags)
    for flag in words:
        if flag == "case_sensitive":
            ignore_case = False
        elif flag == "space_change_sensitive":
            mode = "exact"
        elif flag == "float_absolute_tolerance":
            tolerances["absolute"] = _take_tolerance(words, flag)
        elif flag == "float_relative_tolerance":
            tolerances["relative"] = _take_tolerance(words, flag)
        elif flag == "float_tolerance":
            tolerances["absolute"] = tolerances["relative"] = _take_tolerance(words, flag)
        else:
            raise unsupported(f"the validator flag {clip_text(flag)}")

    margins = None
    if tolerances:
        margins = Margins(tolerances.get("absolute", 0), tolerances.get("relative", 0))
    return {"compare": mode, "ignore_ascii_case": ignore_case, "margins": margins}


def _take_tolerance(words: Iterator[str], flag: str) -> float:
    """Consume the word that follows a flag, and return it as a tolerance."""
    try:
        return check_setting("tolerance", float(next(words, "")))
    except ValueError:
        raise UserError(f"{flag} needs a number after it") from None
