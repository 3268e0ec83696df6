"""One case: its contents, the files that hold them, and the tags that `stress` saved with it."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from dsukit.base.errors import UserError
from dsukit.base.files import read_clean, with_last_newline
from dsukit.base.inert import clip_value
from dsukit.base.toml_text import parse_toml

STRESS_PREFIX = "stress_"
# `stress` saves a shrunk failure as stress_3, and the inputs that it was shrunk from as
# stress_3_first, stress_3_first2 and so on. All of them share the tags in stress_3.toml.
STRESS_STEM = re.compile(rf"(?P<shrunk>{STRESS_PREFIX}[0-9]+)(_first[0-9]*)?")
LARGEST_HASH_SEED = 2**32 - 1  # Python accepts no larger PYTHONHASHSEED


class Case(NamedTuple):
    """An input, and its answer if one is known."""

    data: bytes
    expected: bytes | None


class Tags(NamedTuple):
    """What `stress_N.toml` says of the case `stress_N`."""

    script: str | None = None  # the stem of the only script that the case is for
    hash_seed: int | None = None  # the PYTHONHASHSEED under which the script failed


@dataclass(frozen=True)
class CaseFile:
    """Where a case is stored, and the name that reports give it."""

    name: str
    input_path: Path
    answer_path: Path | None
    packed_at: Path | None = None  # ARCHIVE/NAME, if the files are temporary copies from there

    def load(self) -> Case:
        """Return the input, as a judge would send it, and the answer if there is one."""
        data = with_last_newline(read_clean(self.input_path))
        expected = read_clean(self.answer_path) if self.answer_path else None
        return Case(data, expected)

    def tags(self) -> Tags:
        """Return the case's tags. They are empty unless `stress` saved some with it."""
        stress_stem = STRESS_STEM.fullmatch(self.input_path.stem)
        if not stress_stem:
            return Tags()
        path = self.input_path.with_name(f"{stress_stem['shrunk']}.toml")
        if not path.is_file():
            return Tags()
        return _read_tags(path)


def _read_tags(path: Path) -> Tags:
    """Read a file of tags. Raise UserError if it is no TOML, or holds an impossible value."""
    data = read_clean(path)
    try:
        table = parse_toml(data.decode())
    except UnicodeError:
        raise UserError(f"{path}: not UTF-8 text; save it as UTF-8") from None
    except UserError as error:
        raise UserError(f"{path}: {error}") from None

    script = table.get("script")
    if script is not None and not isinstance(script, str):
        raise UserError(f"{path}: script must be a string, not {clip_value(script)}")

    hash_seed = table.get("hash_seed")
    # isinstance() would let `true` pass as an integer.
    is_valid_seed = type(hash_seed) is int and 0 <= hash_seed <= LARGEST_HASH_SEED
    if hash_seed is not None and not is_valid_seed:
        wrong = clip_value(hash_seed)
        raise UserError(f"{path}: hash_seed must be in 0..{LARGEST_HASH_SEED}, not {wrong}")
    return Tags(script, hash_seed)
