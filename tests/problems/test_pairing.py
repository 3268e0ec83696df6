"""Which file answers which input."""

from pathlib import Path

import pytest
from user_folder import (
    home,  # noqa: F401
    relative,
    touch,
    write,
)

from dsukit.problems.cases import given_cases

PAIRS = [
    ("in/a.in", "out/a.out"),
    ("in/i.in", "out/i.out"),
    ("in/o.in", "out/o.out"),
    ("01", "01.a"),
    ("in_2.txt", "out_2.txt"),
    ("input/input06.txt", "output/output06.txt"),
    ("input/large/7.txt", "output/large/7.txt"),
    ("I.5", "O.5"),
    ("x.in1", "x.out1"),
    ("sampleInput1.txt", "sampleOutput1.txt"),
    ("a.in", "a.ans"),
    ("in.in", "in.out"),
]


def pairs(place):
    return {
        (relative(c.input_path), relative(c.answer_path))
        for c in given_cases(Path(place).absolute())
    }


def test_one_rule_pairs_them_all(capsys):
    touch(" ".join(sum(PAIRS, ())))
    touch(
        "statement.md problem.toml 1.svg sample_1.txt digests.txt in.cpp "
        "out.cpp a.out 1.in.download"
    )
    assert pairs(".") == set(PAIRS)
    assert not capsys.readouterr().err
    for data, answer in PAIRS:
        assert pairs(data) == {(data, answer)}


@pytest.mark.parametrize(
    ("data", "answer", "rival"),
    [
        ("1.in", "1.ans", "1.out"),
        ("1.in", "1.out", "1.answer"),
        ("1.in", "1.expected", "1.a"),
        ("01", "01.out", "01.a"),
        ("1.in", "1.sol", "1.in.ans"),
        ("in.in", "in.out", "ans.ans"),
        ("in/1.in", "in/1.out", "ans/1.ans"),
        ("in/in.txt", "out/in.txt", "in/ans.txt"),
        ("in/1.in", "out/1.ans", "ans/1.out"),
        ("I.5", "O.5", "I.5.ans"),
        ("1.in", None, "2.out"),
        ("a.in", None, "out.in.bak"),
        ("out.in", None, "ans.out"),
        ("i.in", None, "o.out"),
        ("1.in", None, "1.in.i"),
        ("1.in", None, "1.inp"),
        ("in.in", None, "ans.in.out"),
        ("big.dat", "big.OUT", "bag.out"),
        ("big.dat", "big.ans", "big.out"),
        ("big.out", None, "a.ans"),
        ("x_i.1", None, "x_o.1"),
        ("a.in", None, "in.in.out"),
    ],
)
def test_the_closest_answer_wins(data, answer, rival):
    touch(f"{data} {answer or ''} {rival}")
    assert pairs(data) == {(data, answer)}


def test_a_file_has_one_role():
    touch("1.in 1.inp 1.out 1.out.ans in.in out.in 2.IN")
    assert pairs(".") == {("1.in", "1.out"), ("in.in", None), ("out.in", None), ("2.IN", None)}


@pytest.mark.parametrize(
    "name", ["2.out", "03", "in_2.txt", "output/1.txt", "I.5", "x.a", "more.zip"]
)
def test_a_file_with_no_partner_is_named(name, capsys):
    touch(f"1.in 1.out 3.in {name} .git/2.out sol.txt ok")
    write("a.out", b"\x7fELF and more")
    assert pairs(".") == {("1.in", "1.out"), ("3.in", None)}
    cause = (
        "it is not unpacked. Unpack it there, or give a .zip to --cases."
        if "zip" in name
        else "it has no matching input or answer."
        " Name an input and its answer as in 1.in and 1.out."
    )
    assert capsys.readouterr().err == f"warning: {name} is passed over: {cause}\n"
