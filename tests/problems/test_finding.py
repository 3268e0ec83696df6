"""Finding the cases in a folder."""

from pathlib import Path

import pytest
from user_folder import (
    home,  # noqa: F401
    refused,
    touch,
)

from dsukit.problems.cases import given_cases


def cases(place="."):
    return given_cases(Path(place).absolute())


def test_names_and_their_order():
    touch("10.in 2.in B.in a.in a.txt a.txt.out a.out x/1.in ._3.in invalid_input/1.in d.in/f.md")
    assert [case.name for case in cases()] == ["2", "10", "a", "a.txt", "B", "x/1"]


@pytest.mark.parametrize(("files", "lines"), [(10, 10), (11, 11), (13, 11)])
def test_ten_warnings_and_then_a_count(files, lines, capsys):
    touch("t/a.in " + " ".join(f"t/{i}.out" for i in range(files)))
    cases("t")
    said = capsys.readouterr().err.splitlines()
    assert len(said) == lines
    assert (f"{files - 10} more files in t are passed over too" in said[-1]) == (files > 10)


@pytest.mark.parametrize(
    ("place", "words"),
    [
        ("a.tar.gz", "a .gz file, not an input"),
        ("a.py", "a .py file, not an input"),
        ("bad.ZIP", "cannot unpack"),
        ("gone", "gone is missing"),
        ("empty", "no case"),
        ("a.py/x", "no case"),
    ],
)
def test_what_holds_no_case(place, words):
    touch("a.tar.gz a.py bad.ZIP empty/a.md")
    with refused(words):
        cases(place)


def test_links_and_hidden_folders(capsys):
    touch("t/1.in t/.ipynb_checkpoints/1.in more/2.in")
    for link, target in {"more": "../more", "up": "..", "3.in": "gone", "4.in": "4.in"}.items():
        Path("t", link).symlink_to(target)
    assert [case.name for case in cases("t")] == ["1", "more/2"]
    warning, note = capsys.readouterr().err.splitlines()
    assert "t/3.in is a link that leads nowhere, as do 1 more" in warning
    assert "t/.ipynb_checkpoints is passed over" in note


def test_links_that_multiply(monkeypatch):
    monkeypatch.setattr("dsukit.problems.cases.listing.MOST_REPEATED_NAMES", 20)
    for level in range(8):
        touch(f"{level}/1.in")
        for name in "ab":
            Path(f"{level}/{name}").symlink_to(f"../{level + 1}")
    with refused("the same folders again and again"):
        cases("0")
