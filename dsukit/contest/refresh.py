"""Brings a received problem up to date. What is still as `listen` wrote it may change; no more."""

import hashlib
import json
import re
import tomllib
from pathlib import Path
from typing import Any

from dsukit.base.files import create, read_clean, replace_whole
from dsukit.problems import settings
from dsukit.problems.cases import Case, save_case

RECORD = ".received.json"  # digests of the files that were written, and the settings' values
Files = dict[Path, bytes | None]  # None for one that should not be there


class Refresh:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.changes: list[str] = []
        self.warnings: list[str] = []
        try:
            self.record: dict[str, Any] = dict(json.loads((folder / RECORD).read_bytes()))
        except (OSError, ValueError, TypeError):  # then all that is there counts as the user's
            self.record = {}

    def save(self) -> None:
        _write(self.folder / RECORD, json.dumps(self.record, indent=1).encode())

    def starters(self, files: dict[Path, bytes], interactive: bool) -> None:
        """They change only when the problem turns out to be interactive, or not to be."""
        was = self.record.get("interactive", (self.folder / "interactor.py").exists())
        self.record["interactive"] = interactive
        for path in dict.fromkeys(
            [*files, self.folder / "brute.py", self.folder / "interactor.py"]
        ):
            if was != interactive:
                self._offer({path: files.get(path)})
            elif path in files and _read(path) == files[path]:
                self.record[self._key(path)] = _digest(files[path])

    def samples(self, samples: list[tuple[bytes, bytes]], interactive: bool) -> None:
        recorded = {key.partition(".")[0] for key in self.record if re.match(r"sample_\d+\.", key)}
        for number in range(1, max(len(samples), len(recorded)) + 1):
            paths = [self.folder / f"sample_{number}{end}" for end in (".in", ".out", ".txt")]
            case: Files = dict.fromkeys(paths[:2])
            talk: Files = {paths[2]: None}  # a conversation is no case
            sample = samples[number - 1] if number <= len(samples) else None
            if sample and interactive:
                talk[paths[2]] = b"The interactor says:\n%s\nThe solution says:\n%s" % sample
            elif sample:
                case = dict(zip(paths, sample))
            self._offer(talk)
            if not self._offer(case) and sample and not interactive:
                save_case(self.folder, "sample_", Case(*sample))

    def settings(self, values: dict[str, Any]) -> None:
        path = self.folder / settings.FILE_NAME
        text = old_text = read_clean(path).decode()
        for key, new in values.items():
            table, old = tomllib.loads(text), self.record.get(key, "")
            now = table.get(key, "")
            if new not in (now, old):
                edited = _with_key(text, key, new)
                if now == old and _parsed(edited) == {**table, key: new}:
                    text = edited
                    self.changes.append(f"{key} was {old or 'not set'}, and is now {new or 'not'}")
                else:
                    theirs = f"the judge now has {new or 'none'}"
                    self.warnings.append(f"kept your {key}, {now or 'none'}; {theirs}")
                    continue
            self.record[key] = new
        if text != old_text:
            replace_whole(path, text.encode())

    def _offer(self, files: Files) -> bool:
        """Change files that belong together, unless the user has edited one. False if so."""
        names = " and ".join(path.name for path in files)
        now = [_digest(_read(path)) for path in files]
        old = [self.record.get(self._key(path)) for path in files]
        new = list(map(_digest, files.values()))
        if now != new:
            if any(digest not in (None, known) for digest, known in zip(now, old)):
                if new != old:
                    self.warnings.append(f"kept your {names}, though the problem has changed")
                return new == old
            for path, data in files.items():
                _write(path, data)
            done = "removed" if not any(new) else "updated" if any(now) else "added"
            self.changes.append(f"{done} {names}")
        self.record |= {self._key(path): digest for path, digest in zip(files, new)}
        self.record = {key: value for key, value in self.record.items() if value is not None}
        return True

    def _key(self, path: Path) -> str:
        return path.name if path.parent == self.folder else "solution"


def _read(path: Path) -> bytes | None:
    return path.read_bytes() if path.exists() else None


def _write(path: Path, data: bytes | None) -> None:
    if data is None:
        path.unlink(missing_ok=True)
    else:
        (replace_whole if path.exists() else create)(path, data)


def _digest(data: bytes | None) -> str | None:
    return None if data is None else hashlib.sha256(data).hexdigest()[:24]


def _with_key(text: str, key: str, value: str | float) -> str:
    """Set a key that is in no table, and keep the comment after it."""
    line = f"{key} = {settings.toml_value(value)}"
    top, *tables = re.split(r"(?m)^(?=\s*\[)", text, maxsplit=1)
    top, count = re.subn(rf"""(?m)^{key} *= *("[^"]*"|[^\s#]+)""", lambda _: line, top)
    return "".join([top if count else f"{top.rstrip()}\n{line}\n", *tables])


def _parsed(text: str) -> dict[str, Any] | None:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return None
