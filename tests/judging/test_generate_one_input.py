import pytest
from judging_kit import generated

from dsukit.base.errors import UserError

ARGUMENTS = "import sys; print(*sys.argv[1:])"
SHAPES = {"shapes": ("path", "star")}
SCALED = {"generator_args": "{seed} {scale}"}


@pytest.mark.parametrize(
    ("shape_and_scale", "settings", "expected"),
    [
        ((), {}, b"5\n"),
        ((), SCALED, b"5 0\n"),
        (("generated", 2), SCALED, b"5 2\n"),
        (("path",), SHAPES, b"5 path\n"),
        (("path", 0.5), SHAPES, b"5 path 0.5\n"),
        (("any", 2), {}, b"5 any 2\n"),
        (("any",), {"many_tests": True}, b"1\n5 any\n"),
        (("many_tiny",), {}, b"5 many_tiny\n"),
        (("many_tiny", 0.0003), {"many_tests": True}, b"3\n5\n6\n7\n"),
        (("many_tiny", 1e-9), {"many_tests": True, **SHAPES}, b"1\n5\n"),
    ],
)
def test_what_the_generator_is_told(tmp_path, shape_and_scale, settings, expected):
    assert generated(tmp_path, ARGUMENTS, 5, *shape_and_scale, **settings) == expected


def test_many_tiny_repeats_a_thousand_tests(tmp_path):
    words = generated(tmp_path, ARGUMENTS, 5, "many_tiny", many_tests=True).split()
    assert list(map(int, words)) == [10_000, *list(range(5, 1005)) * 10]


@pytest.mark.parametrize(
    ("source", "settings", "known"),
    [
        (ARGUMENTS, SHAPES, "path, star"),
        (ARGUMENTS, SCALED, "takes only a --scale"),
        ("from dsukit.generate import size", {}, "takes only a --scale"),
        ("from dsukit.generate import size", SHAPES, "path, star"),
    ],
)
def test_an_unknown_shape_is_refused(tmp_path, source, settings, known):
    with pytest.raises(UserError, match=known):
        generated(tmp_path, source, 5, "ring", **settings)


@pytest.mark.parametrize("lines", [1, 2, 5])
def test_a_broken_generator_is_quoted_by_its_last_line(tmp_path, lines):
    with pytest.raises(UserError, match=r"generator.py broke: exit code 1: last$"):
        generated(tmp_path, f"exit('early\\n' * {lines - 1} + 'last')")
