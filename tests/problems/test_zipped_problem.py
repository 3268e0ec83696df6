"""A problem that is given as a zip, and the formats that are not read."""

import stat
import zipfile
from pathlib import Path

import pytest
from user_folder import (
    case_names,
    home,  # noqa: F401
    layout,
    refused,
    touch,
)

from dsukit.base.files import short_path
from dsukit.problems.cases import given_cases
from dsukit.problems.names import find_problem

PACKAGE = {"problem.yaml": "", "data/secret/1.in": "1", "data/secret/1.ans": "2"}
FLAGS = "output_validator_flags: case_sensitive"


def pack(name, files, links=None, top="", method=zipfile.ZIP_STORED):
    with zipfile.ZipFile(name, "w", method) as archive:
        for path, target in (links or {}).items():
            member = zipfile.ZipInfo(top + path)
            member.external_attr = stat.S_IFLNK << 16
            archive.writestr(member, target)
        for path, text in files.items():
            archive.writestr(top + path, text)


@pytest.mark.parametrize(
    ("name", "top", "method"),
    [("p.zip", "", zipfile.ZIP_BZIP2), ("p.KPP", "a/p/", zipfile.ZIP_DEFLATED)],
)
def test_a_zipped_package_with_links(name, top, method):
    links = {"data/sample": "secret/g", "data/secret/g/2.in": "../1.in"}
    files = PACKAGE | {"data/secret/g/2.ans": "", "data/secret/g/testdata.yaml": FLAGS}
    pack(name, files, links, top, method)
    found = layout(problem=find_problem(name))
    assert case_names(found) == ["sample/2", "secret/1", "secret/g/2"]

    shown = short_path(found.case_files()[-1].input_path)
    assert shown == f"{name}/{top}data/secret/g/2.in"
    [again] = given_cases(Path(shown))
    assert again.load().data == b"1\n" and not found.for_case(again).settings.ignore_ascii_case


def test_headers_come_from_the_zip_or_from_beside_it():
    touch("../common/a.h common/a.h")  # the first lies beside the temporary folder
    files = {"common/a.h": "", "a/p/info.toml": "timelimit = 1\ntests = []", "a/p/checker.cpp": ""}
    pack("p.zip", files)
    folders = layout(problem=find_problem("p.zip")).package.header_folders
    assert list(map(short_path, folders)) == ["p.zip/common", "common"]


@pytest.mark.parametrize(
    ("links", "words"),
    [
        ({"data/secret/2.in": "../../../home"}, "leads out"),
        ({"a": ".", "b": "a/.."}, "leads out"),
        ({"data": "../home"}, "cannot unpack"),
        ({"a": "../home", "a/b": "c"}, "cannot unpack"),
        ({"a": "a"}, "cannot unpack"),
        ({"a": "b" * 5000}, "link is too long"),
        ({"a/" * 70 + "b": "c"}, "levels"),
    ],
)
def test_no_link_leaves_a_zip(links, words):
    pack("p.zip", PACKAGE, links)
    with refused(words):
        find_problem("p.zip")
    assert list(Path().iterdir()) == [Path("p.zip")]


def test_a_zip_with_no_problem_or_with_several():
    pack("none.zip", {"1.in": ""})
    with refused("pass --cases none.zip"):
        find_problem("none.zip")
    pack("c.zip", {"a/problem.yaml": "", "b/problem.toml": "time_limit = 3"})
    with refused("2 problems. Name one, as in --problem c.zip/a."):
        find_problem("c.zip")
    touch("solutions/b.py samples/x/1.in")
    found = layout("solutions/b.py", problem=find_problem("c.zip/b"))
    assert found.settings.time_limit == 3
    assert short_path(found.case_folders[-1]) == "solutions/test/b"  # where `stress` saves


@pytest.mark.parametrize(("name", "owner"), [("task.yaml", "CMS"), ("init.yml", "DMOJ")])
def test_a_format_that_is_not_read_is_named(name, owner):
    touch(f"p/{name} p/1.in p/sol.py")
    for found in layout(problem="p"), layout("p/sol.py"):
        [warning] = found.warnings
        assert f"p/{name} is not read" in warning and owner in warning
