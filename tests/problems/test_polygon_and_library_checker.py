"""Packages from Polygon and from Library Checker."""

import pytest
from user_folder import (
    home,  # noqa: F401
    layout,
    refused,
    relative,
    touch,
    write,
)

XML = """ <problem><judging input-file="a.in" output-file="stdout"><testset name="pretests"/>
<testset name="tests"><time-limit>500</time-limit><memory-limit>1572864</memory-limit>
<test-count>3</test-count><input-path-pattern>t/%02d</input-path-pattern>
<answer-path-pattern>t/%d.a</answer-path-pattern><test points="0.0"/></testset></judging>
<assets><checker><source path="c.py"/></checker></assets></problem>"""
INFO = "timelimit = 2.5\n[[tests]]\nname = 'r.cpp'\nnumber = 2"


def polygon(old="", new=""):
    touch("p/c.py p/t/01 p/t/02 p/t/03 p/t/1.a p/t/2.a p/t/3.a")
    write("p/problem.xml", XML.replace(old, new))
    return layout(problem="p")


def test_polygon():
    found = polygon()
    chosen = found.settings
    assert (chosen.time_limit, chosen.memory_limit, chosen.input_file, chosen.output_file) == (
        0.5,
        1.5,
        "a.in",
        "",
    )
    assert [(c.name, c.answer_path.name) for c in found.case_files()] == [
        ("01", "1.a"),
        ("02", "2.a"),
        ("03", "3.a"),
    ]
    assert (relative(found.helpers.checker), found.helpers.interactor) == ("p/c.py", None)
    assert list(map(relative, found.package.header_folders)) == ["p/files"]
    assert polygon("stdout", "z.out").settings.output_file == "z.out"
    found = polygon("<assets>", '<assets><interactor><source path="c.py"/><run/></interactor>')
    assert (relative(found.helpers.interactor), found.settings.input_file) == ("p/c.py", "")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("</problem>", "", "problem.xml: no element"),
        ("testset", "x", "no <judging>"),
        (" <problem>", "<?xml version='1.0' encoding='x'?><problem>", "encoding"),
        ("<judging", '<judging run-count="2"', "several passes"),
        ("<assets>", "<assets><interactor><run/><run/></interactor>", "several passes"),
        (
            "<assets>",
            "<files><resources><file><assets><asset "
            "name='solution'/></assets></file></resources></files><assets>",
            "grader",
        ),
        ("c.py", "../c.py", "leaves the package"),
        ("c.py", "/c.py", "leaves the package"),
        ("c.py", "d.py", "p/d.py is missing"),
        ("<source", "<binary", "without its source"),
        ("<source", '<source type="python.2"', "Python 2"),
        (">3<", ">4<", "p/t/04 is missing"),
        ("500", "x", "<time-limit> must be a number"),
        ("%02d", "%s", "like tests/%02d"),
    ],
)
def test_what_polygon_has_and_we_refuse(old, new, words):
    with refused(words):
        polygon(old, new)


def library_checker(text):
    touch(
        "a/b/c/p/checker.cpp a/b/c/p/in/r_00.in a/b/c/p/in/r_01.in "
        "a/b/c/p/out/r_00.out a/b/c/p/out/r_01.out"
    )
    write("a/b/c/p/info.toml", text)
    return layout(problem="a/b/c/p")


def test_library_checker():
    touch("common/h a/common/h a/b/c/common/h")
    found = library_checker(INFO)
    assert (found.settings.time_limit, found.settings.memory_limit) == (2.5, 1024)
    assert [(c.name, c.answer_path.name) for c in found.case_files()] == [
        ("r_00", "r_00.out"),
        ("r_01", "r_01.out"),
    ]
    assert found.helpers.checker.name == "checker.cpp"
    assert list(map(relative, found.package.header_folders)) == ["a/b/c/common", "a/common"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (INFO + "0", "r_02.in is missing"),
        ("=", "info.toml: "),
        ("", "needs a timelimit"),
        ("tests = 1", "needs a timelimit"),
    ],
)
def test_a_bad_info_toml(text, words):
    with refused(words):
        library_checker(text)
