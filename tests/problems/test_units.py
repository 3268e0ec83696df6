"""Limits with units, and the warning for a bare limit in the wrong one."""

import re

import pytest

from dsukit.base.errors import UserError
from dsukit.base.notes import forget_notes
from dsukit.contest.refresh import Refresh
from dsukit.problems.settings import check_setting, load
from dsukit.problems.units import UNITS_BY_LIMIT


@pytest.mark.parametrize(
    ("key", "text", "number"),
    [
        ("time_limit", "300ms", 0.3),
        ("time_limit", " 2 Seconds ", 2),
        ("time_limit", "1\u00a0second", 1),
        ("time_limit", ".5s", 0.5),
        ("time_limit", "2e3ms", 2),
        ("time_limit", "1.5min", 90),
        ("memory_limit", "1GB", 1024),
        ("memory_limit", "256 megabytes", 256),
        ("memory_limit", "262144 KiB", 256),
        ("stack_limit", "64m", 64),
        ("output_limit", "512kb", 0.5),
        ("source_limit", "65536B", 64),
        ("source_limit", "1MB", 1024),
    ],
)
def test_a_limit_with_a_unit(key, text, number):
    assert check_setting(key, text) == number


@pytest.mark.parametrize(
    "value", ["1GB", "1m", "0ms", "-1s", "1,5s", "1.2.3s", ".s", "ms", "", "1e999s", 10**400]
)
def test_a_bad_limit_is_refused_with_the_units(value):
    with pytest.raises(UserError, match=re.escape("of seconds, or one with a unit (ms, s, min)")):
        check_setting("time_limit", value)


@pytest.mark.parametrize(
    ("key", "number", "meant"),
    [
        ("time_limit", 1000, '1 s, write "1000ms"'),
        ("memory_limit", 32768, '32 MB, write "32768KB"'),
        ("memory_limit", 2**28, '256 MB, write "268435456B"'),
        ("memory_limit", 4, '4096 MB, write "4GB"'),
        ("output_limit", 65536, '64 MB, write "65536KB"'),
        ("stack_limit", 8192, '8 MB, write "8192KB"'),
        ("source_limit", 65536, '64 KB, write "65536B"'),
    ],
)
def test_a_number_in_the_wrong_unit_is_doubted(key, number, meant):
    assert f"If you meant {meant}" in UNITS_BY_LIMIT[key].doubt(number)


@pytest.mark.parametrize(
    ("key", "number"),
    [
        ("time_limit", 0.01),
        ("time_limit", 600),
        ("time_limit", 1e9),  # This says "no limit", in any unit.
        ("memory_limit", 8),
        ("memory_limit", 16384),
        ("memory_limit", 0),
        ("output_limit", 1),
        ("stack_limit", 1),
    ],
)
def test_other_numbers_are_not(key, number):
    assert UNITS_BY_LIMIT[key].doubt(number) is None


def test_a_file_keeps_a_bare_number_and_warns_once(tmp_path, capsys):
    forget_notes()
    (tmp_path / "problem.toml").write_text('time_limit = 2000\nmemory_limit = "262144MB"')
    assert (load(tmp_path).time_limit, load(tmp_path).memory_limit) == (2000, 262144)
    [warning] = capsys.readouterr().err.splitlines()
    assert "problem.toml: time_limit = 2000 means 2000 s. If you meant 2 s" in warning


def test_a_unit_without_quotes_is_explained(tmp_path):
    (tmp_path / "problem.toml").write_bytes(b"title = 'a'\r\ntime_limit = 500ms  # tight\r\n")
    with pytest.raises(UserError, match='needs quotes, so write: time_limit = "500ms"'):
        load(tmp_path)


def test_options_take_units_and_warn_of_bare_numbers(here):
    here.write("a.py", "while True: pass")
    here.write("test/1.in", "1\n")
    done = here.judge("test", "a.py", "--time-limit", "100ms", "--memory-limit", 262144)
    assert done.returncode == 1 and "TLE" in done.stdout and "--time-limit 0.1 " in done.stdout
    assert "warning: --memory-limit 262144 means 262144 MB. If you meant 256 MB" in done.stderr
    assert "--time-limit" not in done.stderr

    done = here.judge("show", "a.py", "--source-limit", "2s")
    assert done.returncode == 2 and "(B, KB, MB, GB)" in done.stderr


@pytest.mark.parametrize(
    ("written", "now", "warnings"),
    [
        ('"2000ms"', 3, []),
        ("'2 s'", 3, []),
        ('"500ms"', 0.5, ["kept your time_limit, 500ms; the judge now has 3"]),
    ],
)
def test_listen_takes_a_limit_by_its_value(tmp_path, written, now, warnings):
    path = tmp_path / "problem.toml"
    path.write_text("time_limit = 2\n")
    refresh = Refresh(tmp_path)
    refresh.update_settings({"time_limit": 2})
    path.write_text(f"time_limit = {written}\n")
    refresh.update_settings({"time_limit": 3})
    assert (load(tmp_path).time_limit, refresh.warnings) == (now, warnings)
