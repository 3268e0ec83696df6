"""Finding, unpacking, loading and saving cases."""

import os
import zipfile
from pathlib import Path

import pytest
from user_folder import (
    home,  # noqa: F401
    refused,
    relative,
    touch,
    write,
)

from dsukit.problems import archives
from dsukit.problems.cases import Case, Tags, given_cases, save_case, save_first


def cases(place="."):
    return given_cases(Path(place).absolute())


def packed(files):
    with zipfile.ZipFile("t.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return "t.zip"


def test_names_and_their_order():
    touch("10.in 2.in B.in a.in a.txt a.txt.out a.out x/1.in ._3.in invalid_input/1.in d.in/f.md")
    assert [case.name for case in cases()] == ["2", "10", "a", "a.txt", "B", "x/1"]


def test_loading_cleans_the_text():
    write("1.in", b"\xef\xbb\xbf1\r\n2")
    write("1.out", "3\r\n4")
    write("2.in")
    assert [case.load() for case in cases()] == [(b"1\n2\n", b"3\n4"), (b"", None)]


@pytest.mark.parametrize(("files", "lines"), [(10, 10), (11, 11), (13, 11)])
def test_ten_warnings_and_then_a_count(files, lines, capsys):
    touch("t/a.in " + " ".join(f"t/{i}.out" for i in range(files)))
    cases("t")
    said = capsys.readouterr().err.splitlines()
    assert len(said) == lines
    assert (f"so are {files - 10} more files in t" in said[-1]) == (files > 10)


@pytest.mark.parametrize(
    ("place", "words"),
    [
        ("a.tar.gz", "but a .gz file"),
        ("a.py", "but a .py file"),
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


def test_a_case_is_saved_once_with_its_tags():
    saves = [
        (Case(b"1" * 300, b"2"), None),
        (Case(b"1" * 300, b"1"), None),
        (Case(b"1" * 300, b"3"), None),
        (Case(b"3\n", None), Tags('a"', 0)),
        (Case(b"3\n", None), Tags("b", 2**32 - 1)),
        (Case(b"3\n", None), Tags("a", 1)),
    ]
    for _ in range(2):
        for number, (case, tags) in enumerate(saves, 1):
            path = save_case(Path("t"), "stress_", case, tags)
            assert path == Path(f"t/stress_{number}.in") and path.read_bytes() == case.data
            assert cases(path)[0].tags() == (tags or (None, None))
            assert path.with_suffix(".toml").exists() == bool(tags)
            assert cases(path)[0].load().expected == case.expected


def test_the_first_failure_is_saved_beside_the_shrunk_one():
    write("stress_1.toml", "script = 'a'")
    write("stress_1_first3.ans")
    for data, name in (b"1", "first"), (b"2", "first2"), (b"3", "first4"), (b"2", "first2"):
        path = save_first(Path("stress_1_first.in"), Case(data, b"9"))
        assert (path.name, path.read_bytes()) == (f"stress_1_{name}.in", data)
        assert cases(path)[0].tags().script == "a"
    assert save_first(Path("x.in"), Case(b"", None)).name == "x_first.in"


def test_saving_into_a_file_fails():
    with pytest.raises(FileExistsError):
        save_case(write("t"), "stress_", Case(b"1", None))


@pytest.mark.parametrize(
    "text",
    ["script = 1", "hash_seed = -1", "hash_seed = 4294967296", "hash_seed = true", "=", b"\xff"],
)
def test_bad_tags(text):
    write("stress_1.toml", text)
    with refused("0..4294967295," if "hash_seed" in str(text) else "stress_1.toml: "):
        cases(write("stress_1.in"))[0].tags()
