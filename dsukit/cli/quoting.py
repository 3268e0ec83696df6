"""Quotes the words of a command for the user's shell, so that each stays one literal word."""

import re
import shlex
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

# Neither shell of Windows needs quotes around a word of only these characters.
PLAIN_WORD = r"[\w./\\:+-]+"
# The two shells treat these differently inside double quotes. The range holds the curly double
# quotes, which PowerShell takes for straight ones.
SHELL_DEPENDENT = '[$`%"\u201c-\u201e]'
# Any of these, straight or curly, ends a single-quoted string in PowerShell unless it is doubled.
POWERSHELL_SINGLE_QUOTE = "['\u2018-\u201b]"
# Double quotes do not protect these from cmd.exe.
CMD_UNQUOTABLE = '[%"]'
# Outside quotes, cmd.exe takes these literally only after a caret.
CMD_SPECIAL = r'[%"^&|<>()]'


def join_command(words: list[str]) -> str:
    """Return a command line that the user's shell will split into exactly these words."""
    if sys.platform != "win32":
        return shlex.join(words)
    return " ".join(quote_for_windows(word, _is_in_powershell) for word in words)


def quote_for_windows(word: str, is_in_powershell: Callable[[], bool]) -> str:
    """Quote a word, if possible in a way that suits both cmd.exe and PowerShell.

    `is_in_powershell` is called only for the few words that no one way suits.
    """
    if re.fullmatch(PLAIN_WORD, word):
        return word
    if re.search(SHELL_DEPENDENT, word) and is_in_powershell():
        escaped = re.sub(POWERSHELL_SINGLE_QUOTE, lambda quote: quote.group() * 2, word)
        return f"'{escaped}'"
    quoted = _in_double_quotes(word)
    if re.search(CMD_UNQUOTABLE, word):
        # Inside quotes cmd.exe has no escape character, so we escape the quotes themselves too.
        # It then sees no quoted text, and the program still gets the quotes.
        return re.sub(CMD_SPECIAL, lambda special: "^" + special.group(), quoted)
    return quoted


def _in_double_quotes(word: str) -> str:
    """Put a word in double quotes, by the rules with which Windows programs split arguments."""
    # list2cmdline quotes only a word that holds a space, so we add one and then take it out again.
    quoted = subprocess.list2cmdline([" " + word])
    return quoted.replace(" ", "", 1)


def _is_in_powershell() -> bool:
    """Return whether the nearest shell among this process's ancestors is PowerShell."""
    import psutil

    try:
        ancestor_names = [process.name().lower() for process in psutil.Process().parents()]
    except psutil.Error:
        return False
    for name in ancestor_names:
        if name.startswith(("cmd.", "powershell", "pwsh")):
            return name != "cmd.exe"
    return False


def command_line(*words: str) -> str:
    """Return a quoted command of the judge, started in the way that the user started this one."""
    started_file = Path(sys.argv[0])
    if started_file.name == "judge.py":
        launcher = ["python", sys.argv[0]]
    elif started_file.suffix == ".py":  # It is the package's __main__.py.
        launcher = ["python", "-m", "dsukit"]
    else:
        launcher = ["dsukit"]
    return join_command([*launcher, *words])
