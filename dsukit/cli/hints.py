"""Builds the commands that are printed for the user to run next."""

from dataclasses import replace
from pathlib import Path

from dsukit.base.files import short_path
from dsukit.cli.judging_options import Judging
from dsukit.cli.quoting import command_line
from dsukit.problems import workspace
from dsukit.problems.layout import layout_of
from dsukit.problems.names import scripts_called
from dsukit.problems.options import Helpers, Options

# These options serve only to make random cases, so a case that is in a file can do without them.
RANDOM_CASE_FLAGS = ("--generator", "--generator-args", "--validator", "--brute", "--many-tests")
# `stress` takes this option, and `test` does not.
PICTURE_FLAG = "--directed"


def command_to_repeat_seed(script: Path, judging: Judging, seed: int) -> str:
    """Return the `test` command that judges a script again on the random case of one seed."""
    option_words = _option_words(judging, omitted_flags=[PICTURE_FLAG])
    case_words = ["--seed", str(seed), "--random", "1"]
    return command_line("test", _script_word(script), *case_words, *option_words)


def command_to_repeat_file(script: Path, judging: Judging, input_path: Path) -> str:
    """Return the `test` command that judges a script again on one case file."""
    omitted_flags = [PICTURE_FLAG]
    if not _helpers_decide_rules(script, judging.options):
        omitted_flags.extend(RANDOM_CASE_FLAGS)
    option_words = _option_words(judging, omitted_flags)
    case_words = ["--cases", short_path(input_path)]
    return command_line("test", _script_word(script), *case_words, *option_words)


def _helpers_decide_rules(script: Path, options: Options) -> bool:
    """Return whether the script would be judged otherwise without the helpers for random cases.

    They may keep it from borrowing a problem, or else count as other solutions in its folder.
    If so, a command must name the generator even though it generates nothing.
    """
    kept = Helpers(interactor=options.helpers.interactor, checker=options.helpers.checker)
    given = layout_of(script, options)
    without = layout_of(script, replace(options, helpers=kept))
    return (
        given.problem != without.problem
        or given.settings != without.settings
        or given.helpers.checker != without.helpers.checker
        or given.helpers.interactor != without.helpers.interactor
    )


def _script_word(script: Path) -> str:
    """Return the word that names a script in a command: a solution's name, or else a path."""
    solutions = workspace.solutions()
    nearest_scripts = scripts_called(script.stem, solutions)[:1]
    is_known_by_name = solutions.get(script.stem) == script and nearest_scripts == [script]
    word = script.stem if is_known_by_name else short_path(script)
    if word.startswith("-"):  # It would be taken for an option.
        return f"./{word}"
    return word


def _option_words(judging: Judging, omitted_flags: list[str]) -> list[str]:
    """Return the judging options that the user gave, as words, without those omitted."""
    words = []
    for option in judging.given_options:
        if option.flag not in omitted_flags:
            words.append(option.flag)
            words.extend(option.values)
    return words
