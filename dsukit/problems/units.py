"""The units of limits: reads "500ms" or "1GB", and doubts a bare number such as a time of 2000."""

import re
from typing import NamedTuple


class Unit(NamedTuple):
    """A unit of time or of size."""

    symbol: str
    name: str
    amount: int  # how many milliseconds or bytes it has
    other_symbols: tuple[str, ...]

    def is_called(self, word: str) -> bool:
        """Return whether a word in lower case stands for this unit."""
        return word in (self.symbol.lower(), self.name, f"{self.name}s", *self.other_symbols)


MILLISECOND = Unit("ms", "millisecond", 1, ("msec",))
SECOND = Unit("s", "second", 1000, ("sec", "secs"))
MINUTE = Unit("min", "minute", 60_000, ("mins",))
TIME_UNITS = (MILLISECOND, SECOND, MINUTE)

BYTE = Unit("B", "byte", 1, ())
KILOBYTE = Unit("KB", "kilobyte", 2**10, ("k", "kib"))
MEGABYTE = Unit("MB", "megabyte", 2**20, ("m", "mib"))
GIGABYTE = Unit("GB", "gigabyte", 2**30, ("g", "gib"))
SIZE_UNITS = (BYTE, KILOBYTE, MEGABYTE, GIGABYTE)

NUMBER_WITH_UNIT = re.compile(r"(?P<number>[\d.]+(?:e[+-]?\d+)?)\s*(?P<unit>[a-z]+)")


class LimitUnits(NamedTuple):
    """How one kind of limit is written, and which of its values a problem could really have."""

    units: tuple[Unit, ...]
    bare_unit: Unit  # that of a number with no unit, and of the value in `Settings`
    example: str
    # A value is plausible if it lies strictly between these two.
    too_low: float
    too_high: float
    # What an implausible number may have been meant in, the likeliest first.
    mistaken_units: tuple[Unit, ...]

    def parse(self, text: str) -> float | None:
        """Return a text such as "500ms" in the bare unit, or None unless it has one of `units`."""
        match = NUMBER_WITH_UNIT.fullmatch(text.strip().lower())
        if match is None:
            return None
        try:
            number = float(match["number"])
        except ValueError:
            return None
        for unit in self.units:
            if unit.is_called(match["unit"]):
                return self._in_bare_unit(number, unit)
        return None

    def describe(self) -> str:
        """Return what the limit must be, for an error message."""
        symbols = ", ".join(unit.symbol for unit in self.units)
        bare = f"a positive number of {self.bare_unit.name}s"
        return f'{bare}, or one with a unit ({symbols}) such as "{self.example}"'

    def doubt(self, number: float) -> str | None:
        """Return a warning if a bare number is implausible, but plausible in another unit.

        The warning is to follow the option or the setting, as in "--time-limit 2000 means ...".
        """
        if self._is_plausible(number):
            return None
        written = f"{number:.15g}"
        symbol = self.bare_unit.symbol
        for unit in self.mistaken_units:
            meant = self._in_bare_unit(number, unit)
            if self._is_plausible(meant):
                return (
                    f"{written} means {written} {symbol}. If you meant {meant:g} {symbol}, "
                    f'write "{written}{unit.symbol}"; if not, write "{written}{symbol}".'
                )
        return None

    def _in_bare_unit(self, number: float, unit: Unit) -> float:
        return float(number) * unit.amount / self.bare_unit.amount

    def _is_plausible(self, value: float) -> bool:
        return self.too_low < value < self.too_high


# No program starts in 4 MB, and 32768 is how older judges write 32 MB.
_MEMORY = LimitUnits(
    SIZE_UNITS,
    bare_unit=MEGABYTE,
    example="1GB",
    too_low=4,
    too_high=32768,
    mistaken_units=(KILOBYTE, BYTE, GIGABYTE),
)

UNITS_BY_LIMIT = {
    "time_limit": LimitUnits(
        TIME_UNITS,
        bare_unit=SECOND,
        example="500ms",
        too_low=0,
        too_high=1000,
        mistaken_units=(MILLISECOND,),
    ),
    "memory_limit": _MEMORY,
    "output_limit": _MEMORY._replace(example="64MB", too_low=0),
    # 8192 is how `ulimit -s` writes the usual 8 MB.
    "stack_limit": _MEMORY._replace(example="256MB", too_low=0, too_high=8192),
    "source_limit": LimitUnits(
        SIZE_UNITS,
        bare_unit=KILOBYTE,
        example="64KB",
        too_low=0,
        too_high=10_000,
        mistaken_units=(BYTE,),
    ),
}
