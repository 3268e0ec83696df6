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

from dsukit.base.errors import UserError
from dsukit.problems.packages.package import NO_SCORE, not_applied

XML = """ <problem><judging input-file="a.in" output-file="stdout"><testset name="pretests"/>
<testset name="tests"><time-limit>500</time-limit><memory-limit>1572864</memory-limit>
<test-count>3</test-count><input-path-pattern>t/%02d</input-path-pattern>
<answer-path-pattern>t/%d.a</answer-path-pattern><tests><test points="0.0"/></tests>
</testset></judging>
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
        ("%02d", "%999999999d", "like tests/%02d"),
        ("%02d", "%d/../01", "leaves the package"),
        ("%02d", "&#10;%d", "t/\\n1 holds an unprintable"),
        (">3<", ">999999999999999<", "p/t/04 is missing"),
        (" <problem>", '<!DOCTYPE problem [<!ENTITY a "b">]><problem>', "such as entities"),
    ],
)
def test_what_polygon_has_and_we_refuse(old, new, words):
    with refused(words):
        polygon(old, new)


def resource(path, stage, asset):
    return (
        f'<files><resources><file path="{path}"><stages><stage name="{stage}"/></stages>'
        f'<assets><asset name="{asset}"/></assets></file></resources></files><assets>'
    )


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        ('s"/>', 's"><test-count>1</test-count></testset>', 'the testset "pretests"'),
        ("<problem", '<problem kind="x"', "the attribute kind of <problem>"),
        ("<test ", '<test time-limit="1" ', "the attribute time-limit of <test>"),
        ("<tests>", "<stack-limit/><tests>", "the element <stack-limit> of <testset>"),
        ("<assets>", "<assets><scorer/>", "the element <scorer> of <assets>"),
        ("<tests>", "<time-limit>1</time-limit><tests>", "a second <time-limit> of <testset>"),
        ("</checker>", "<source/></checker>", "a second <source> of <checker>"),
        ("<tests>", "<tests><test/><test/><test/>", "each <test> beyond the <test-count> of 3"),
        ("<checker", '<checker type="cms"', 'the checker\'s type "cms"'),
        ("<assets>", '<properties><property name="x"/></properties><assets>', 'the property "x"'),
        ("<assets>", resource("files/a.cpp", "compile", "checker"), "the resource files/a.cpp"),
        ("<assets>", resource("files/a.h", "run", "interactor"), "the resource files/a.h"),
        ("<assets>", resource("lib/a.h", "compile", "checker"), "the resource lib/a.h"),
    ],
)
def test_what_polygon_has_and_we_warn_of(old, new, rule):
    assert polygon(old, new).warnings == [not_applied(f"{rule} in problem.xml")]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("", ""),
        (" <problem>", '<!DOCTYPE problem><problem revision="3"><names><any a="b"/></names>'),
        ("</checker>", "<binary/><testset><time-limit/></testset></checker><solutions/>"),
        ("<assets>", '<properties><property name="tests-wellformed"/></properties><assets>'),
        ("<assets>", resource("files/a.h", "compile", "checker")),
        ("<assets>", resource("files/a.txt", "run", "validator")),
    ],
)
def test_what_cannot_affect_a_verdict_is_not_mentioned(old, new):
    package = polygon(old, new).package
    assert (package.warnings, package.notes) == ([], [])


def test_warnings_about_the_checker_and_the_interactor():
    interactor = '<interactor><source path="c.py"/><runs><run>2</run></runs></interactor>'
    run, named_file = polygon("<assets>", f"<assets>{interactor}").warnings
    assert run.startswith('the interactor\'s run "2"')
    assert named_file.startswith("the input-file of an interactive problem")
    [warning] = polygon('<checker><source path="c.py"/></checker>', "").warnings
    assert "names no checker" in warning
    write("p/c.cpp", 'if (checker.group() == "1") quit(_ok, "");')
    [warning] = polygon("c.py", "c.cpp").warnings
    assert "the checker asks for a test's group" in warning


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"0.0"', '"0.5"'),
        ('points="0.0"', 'group="1"'),
        ("<tests>", '<groups><group name="1"><dependencies/></group></groups><tests>'),
    ],
)
def test_points_and_groups_are_judged_case_by_case(old, new):
    found = polygon(old, new)
    assert (len(found.case_files()), found.warnings, found.package.notes) == (3, [], [NO_SCORE])


def test_a_folder_for_each_test_names_its_case():
    touch("p/1/in p/2/in p/3/in")
    assert [case.name for case in polygon("t/%02d", "%d/in").case_files()] == ["1", "2", "3"]


def test_a_deep_or_wide_problem_xml_gives_few_warnings():
    deep = "<a>" * 5000 + "</a>" * 5000
    wide = "".join(f"<b{number}{'x' * 500}/>" * 2 for number in range(20))
    warnings = polygon("<tests>", f"{deep}{wide}<tests>").warnings
    assert (len(warnings), warnings[-1]) == (9, not_applied("the rest (13 more)"))
    assert max(map(len, warnings)) < 250


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("500", "LONG"),
        ("%02d", "LONG"),
        ("%02d", "LONG%d"),
        ("c.py", "LONG"),
        ("a.in", "LONG"),
        (" <problem>", "<?xml version='1.0' encoding='LONG'?><problem>"),
    ],
)
def test_a_long_value_in_problem_xml_is_not_spelt_out(old, new):
    with pytest.raises(UserError) as error:
        polygon(old, new.replace("LONG", "x" * 5000))
    assert len(str(error.value)) < 250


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
        (INFO.replace("number = 2", "number = -2"), "a name and a number"),
        (INFO.replace("number = 2", "number = true"), "a name and a number"),
        (INFO + "0" * 30, "r_02.in is missing"),
        (f"checker = 1\n{INFO}", "checker must be a file's name"),
        (f"checker = '../c.cpp'\n{INFO}", "leaves the package"),
    ],
)
def test_a_bad_info_toml(text, words):
    with refused(words):
        library_checker(text)


def test_the_keys_of_info_toml():
    touch("a/b/c/p/other/c.cpp")
    harmless = "title = 'A'\nforum = ''\nverifier = 'v.cpp'\nparams.N = 1\nsolutions = []\n"
    found = library_checker(f"checker = 'other/c.cpp'\n{harmless}{INFO}")
    assert (relative(found.helpers.checker), found.warnings) == ("a/b/c/p/other/c.cpp", [])
    assert library_checker(f"memorylimit = 1\n{INFO}\ntimelimit = 1").warnings == [
        not_applied("the key memorylimit in info.toml"),
        not_applied("the key timelimit of [[tests]] in info.toml"),
    ]
    twice = f"{INFO}\n[[tests]]\nname = 'r.in'\nnumber = 1"
    assert [case.name for case in library_checker(twice).package.cases] == ["r_00", "r_01"]


def test_a_huge_value_in_info_toml_gets_a_short_refusal():
    long = "x" * 5000
    for text in [
        INFO.replace("r.cpp", long),
        INFO + "0" * 5000,
        f"[{long}]\n[{long}]",
        "a = " + "[" * 5000,
        "a." * 500 + f"a = 1\n{INFO}",
    ]:
        with pytest.raises(UserError) as error:
            library_checker(text)
        assert len(str(error.value)) < 250
