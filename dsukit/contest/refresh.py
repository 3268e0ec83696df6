"""Brings a received problem up to date, and keeps all that the user has edited.

A record in the problem's folder remembers what `listen` last wrote. So each file and each setting
has three versions: the recorded one, the current one, and the new one from the message. The new
version replaces the current one only if that is still as recorded.

The record is one JSON object, with these keys:

    "sample_1.in", ...  the digest of that file in the problem's folder
    "solution"          the digest of the script, which is outside that folder
    "time_limit", ...   the value of that setting
    "interactive"       whether the problem was interactive
"""

import hashlib
import json
import re
import tomllib
from pathlib import Path
from typing import Any, NamedTuple

from dsukit.base.files import create_file, read_clean, replace_atomically
from dsukit.contest.toml_edit import with_setting
from dsukit.problems import settings
from dsukit.problems.cases import Case, save_case
from dsukit.problems.units import UNITS_BY_LIMIT

RECORD_NAME = ".received.json"
DIGEST_LENGTH = 24  # hexadecimal digits
SAMPLE_FILE_NAME = re.compile(r"sample_(?P<number>\d+)\.")
UNSET = ""  # stands for a setting that is not there

Files = dict[Path, bytes | None]  # the wanted content of each file, or None if it should not exist


class Sample(NamedTuple):
    """An example from a statement. In an interactive problem, it is what the two sides say."""

    input: bytes
    output: bytes


class Refresh:
    """One update of a problem's folder. Call the `update_` methods, and then `save_record`.

    Attributes:
        changes: a line for the user about each thing that was changed.
        warnings: a line about each thing that was not changed, because the user had edited it.
    """

    def __init__(self, folder: Path) -> None:
        self.changes: list[str] = []
        self.warnings: list[str] = []
        self._folder = folder
        self._record = _load_record(folder / RECORD_NAME)

    def save_record(self) -> None:
        _write_or_remove(self._folder / RECORD_NAME, json.dumps(self._record, indent=1).encode())

    def update_starters(self, starters: dict[Path, bytes], interactive: bool) -> None:
        """Switch to these starter files if the problem has become interactive, or ceased to be.

        Otherwise no file changes, and those that equal their starters are recorded as unedited.
        """
        brute = self._folder / "brute.py"
        interactor = self._folder / "interactor.py"
        was_interactive = self._record.get("interactive", interactor.exists())
        self._record["interactive"] = interactive

        if was_interactive == interactive:
            for path, content in starters.items():
                if _read_if_present(path) == content:
                    self._record[self._record_key(path)] = _digest(content)
            return

        wanted: Files = dict(starters)
        # The starters hold only one of these two helpers, and the other one must go.
        wanted.setdefault(brute, None)
        wanted.setdefault(interactor, None)
        for path, wanted_content in wanted.items():
            self._update_files({path: wanted_content})

    def update_samples(self, samples: list[Sample], interactive: bool) -> None:
        """Write the samples, numbered from 1, and remove those that the problem no longer has."""
        displaced = []  # samples whose numbers are taken by files of the user's
        for number, sample in enumerate(samples, 1):
            if interactive:
                self._update_transcript(number, sample)
                self._update_case(number, None)
            else:
                self._update_transcript(number, None)
                if not self._update_case(number, sample):
                    displaced.append(sample)

        # These get free numbers only now, or they would take those of the samples after them.
        for sample in displaced:
            save_case(self._folder, "sample_", Case(sample.input, sample.output))

        for number in self._recorded_sample_numbers():
            if number > len(samples):
                self._update_transcript(number, None)
                self._update_case(number, None)

    def update_settings(self, values: dict[str, Any]) -> None:
        """Write these values into `problem.toml`, but for those that the user has changed there."""
        path = self._folder / settings.FILE_NAME
        original_text = read_clean(path).decode()
        text = original_text
        for key, value in values.items():
            text = self._update_setting(text, key, value)
        if text != original_text:
            replace_atomically(path, text.encode())

    def _update_setting(self, text: str, key: str, new: Any) -> str:
        """Return the text of `problem.toml` with one setting updated, if it may be."""
        written = tomllib.loads(text).get(key, UNSET)
        current = written
        if key in UNITS_BY_LIMIT and isinstance(written, str):
            current = UNITS_BY_LIMIT[key].parse(written) or written  # "2s" is no change from 2
        recorded = self._record.get(key, UNSET)
        if new in (current, recorded):  # The file is right already, or the judge has no news.
            self._record[key] = new
            return text

        edited_text = with_setting(text, key, new) if current == recorded else None
        if edited_text is None:
            self.warnings.append(
                f"kept your {key}, {written or 'none'}; the judge now has {new or 'none'}"
            )
            return text
        self.changes.append(f"{key} was {recorded or 'not set'}, and is now {new or 'not set'}")
        self._record[key] = new
        return edited_text

    def _recorded_sample_numbers(self) -> list[int]:
        """Return the numbers of the samples in the record. The user's own files leave gaps."""
        matches = [SAMPLE_FILE_NAME.match(key) for key in self._record]
        return sorted({int(match["number"]) for match in matches if match})

    def _update_transcript(self, number: int, sample: Sample | None) -> None:
        """Write an interactive sample as text for the user to read, or remove it if given None.

        Such a sample is a conversation, which cannot be run as a case.
        """
        transcript = None
        if sample is not None:
            transcript = b"The interactor says:\n%s\nThe solution says:\n%s" % sample
        self._update_files({self._folder / f"sample_{number}.txt": transcript})

    def _update_case(self, number: int, sample: Sample | None) -> bool:
        """Write a sample's input and output files, or remove them if given None.

        Return False if the user's own version of them is in the way.
        """
        input_path = self._folder / f"sample_{number}.in"
        output_path = self._folder / f"sample_{number}.out"
        if sample is None:
            return self._update_files({input_path: None, output_path: None})
        return self._update_files({input_path: sample.input, output_path: sample.output})

    def _update_files(self, files: Files) -> bool:
        """Write or remove files that belong together, unless the user has edited one of them.

        Return False, with a warning, if the problem has changed but such an edit is in the way.
        """
        # These hold a digest for each file, or None for a file that is absent.
        current = [_digest(_read_if_present(path)) for path in files]
        recorded = [self._record.get(self._record_key(path)) for path in files]
        new = [_digest(content) for content in files.values()]

        if current != new:
            names = " and ".join(path.name for path in files)
            # A deleted file does not count as edited, as nothing is lost by writing it again.
            is_edited = any(now is not None and now != then for now, then in zip(current, recorded))
            if is_edited and new == recorded:
                return True  # The problem has not changed, so the edit is in nobody's way.
            if is_edited:
                self.warnings.append(
                    f"kept your {names}, though the problem has changed. "
                    "To get the new version, move yours away and send the problem again."
                )
                return False
            for path, content in files.items():
                _write_or_remove(path, content)
            self.changes.append(f"{_describe_change(current, new)} {names}")

        for path, digest in zip(files, new):
            if digest is None:
                self._record.pop(self._record_key(path), None)
            else:
                self._record[self._record_key(path)] = digest
        return True

    def _record_key(self, path: Path) -> str:
        """Return a file's key in the record. The script is the only file outside the folder."""
        return path.name if path.parent == self._folder else "solution"


def _load_record(path: Path) -> dict[str, Any]:
    """Return the record, or an empty one if it is unreadable. All then counts as the user's."""
    try:
        return dict(json.loads(path.read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def _describe_change(old_digests: list[str | None], new_digests: list[str | None]) -> str:
    """Return the verb for what happened to some files. None stands for an absent file."""
    if not any(new_digests):
        return "removed"
    if not any(old_digests):
        return "added"
    return "updated"


def _read_if_present(path: Path) -> bytes | None:
    return path.read_bytes() if path.exists() else None


def _write_or_remove(path: Path, content: bytes | None) -> None:
    if content is None:
        path.unlink(missing_ok=True)
    elif path.exists():
        replace_atomically(path, content)
    else:
        create_file(path, content)


def _digest(content: bytes | None) -> str | None:
    if content is None:
        return None
    return hashlib.sha256(content).hexdigest()[:DIGEST_LENGTH]
