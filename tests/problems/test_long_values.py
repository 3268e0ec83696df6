"""A message quotes only the start of a value from a user's file."""

import pytest

from dsukit.base.errors import UserError
from dsukit.base.inert import clip_text, clip_value
from dsukit.problems import settings

LONG = "x" * 5000


def test_short_values_are_shown_whole():
    assert [clip_value(value) for value in ("a", 1.5, [1, "b"])] == ["'a'", "1.5", "[1, 'b']"]
    assert clip_text(b"a\x1b") == r"a\x1b"


def test_a_list_of_shared_lists_is_not_spelt_out():
    value = ["x"]
    for _ in range(7):
        value = [value] * 9
    assert clip_value(value).startswith("[[[...], ")
    assert len(clip_value(value)) <= 80


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f'compare = "{LONG}"', "compare must be"),
        (f'time_limit = ["{LONG}"]', "time_limit must be"),
        (f'format = "{LONG}"', "format must be"),
        (f'generator_args = "\'{LONG}"', "no closing quotation"),
        (f"{LONG} = 1", "unknown setting"),
        (f"[{LONG}]\n[{LONG}]", "at line 2"),
        (f"time_limit = 5{LONG}", "a unit needs quotes"),
        ("time_limit = 0x" + "f" * 5000, "time_limit must be"),
        ("time_limit = " + "9" * 5000, "too many digits"),
        ("shapes = " + "[" * 5000, "nested"),
    ],
    ids=lambda value: value[:20],
)
def test_an_error_in_the_settings_is_short(tmp_path, text, cause):
    (tmp_path / "problem.toml").write_text(text)
    with pytest.raises(UserError, match=cause) as caught:
        settings.load(tmp_path)
    assert len(str(caught.value).replace(str(tmp_path), "")) < 250
