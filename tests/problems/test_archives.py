"""Unpacking a zip of cases."""

import os
import zipfile
from pathlib import Path

import pytest
from user_folder import (
    home,  # noqa: F401
    refused,
    relative,
)

from dsukit.problems import archives
from dsukit.problems.cases import given_cases


def cases(place="."):
    return given_cases(Path(place).absolute())


def packed(files):
    with zipfile.ZipFile("t.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return "t.zip"


def test_a_zip_and_a_path_into_it():
    packed({"t/": "", "t/in/1.in": "1", "t\\out\\1.out": "2", "__MACOSX/t/3.in": "", "u.in": ""})
    assert [case.name for case in cases("t.zip")] == ["t/in/1", "u"]
    [case] = cases("t.zip/t/in/1.in")
    assert (case.load(), relative(case.packed_at)) == ((b"1\n", b"2"), "t.zip/t/in/1.in")
    assert cases("t.zip/t/in/1.in") == [case]  # it is unpacked only once
    os.utime(packed({"new.in": ""}), (1, 1))
    assert [case.name for case in cases("t.zip")] == ["new"]


@pytest.mark.parametrize("name", ["../1.in", "/tmp/1.in", "a\\..\\..\\1.in", "C:/1.in"])
def test_no_path_leaves_a_zip(name):
    with refused("leaves its folder"):
        cases(packed({name: ""}))


def test_the_limits_of_a_zip(monkeypatch):
    assert (archives.LARGEST_MB, archives.MOST_FILES) == (2048, 100_000)
    monkeypatch.setattr(archives, "LARGEST_MB", 1)
    monkeypatch.setattr(archives, "MOST_FILES", 2)
    with refused("to 1 MB in 1 file(s); at most 1 MB and 2 files"):
        cases(packed({"1.in": "0" * (2**20 + 1)}))
    with refused("0 MB in 3 file(s)"):
        cases(packed({"1.in": "", "2.in": "", "3.in": ""}))
    assert len(cases(packed({"1.in": "0" * 2**20, "2.in": ""}))) == 2
