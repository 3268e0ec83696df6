"""The text of the files that a new problem starts with.

Each holds STARTER_MARK on a line that the user is told to replace or delete. By that mark, the
judge knows a file that has not been filled in yet.
"""

from dsukit.problems.programs import STARTER_MARK
from dsukit.problems.settings import Settings

# The files of an ordinary problem. `scaffold` puts a docstring above a solution.
SOLUTION = f"""
import sys

input = sys.stdin.readline


def main() -> None:
    # n, m = map(int, input().split())
    raise NotImplementedError("{STARTER_MARK}: replace this line with the solution")


if __name__ == "__main__":
    main()
"""
GENERATOR = f'''"""Prints one random input: small for `stress`, and at full size for `bench`."""

# {STARTER_MARK}: delete this line once the input below fits your problem
from dsukit.generate import graph, size

n = size(2, 200_000)
m = min(size(1, 200_000), n * (n - 1) // 2)
print(n, m)
for u, v in graph(n, m):
    print(u, v)
'''
BRUTE = f'''"""Answers a small input in the plainest way, sharing no code with the solution."""

# n = int(input())
raise NotImplementedError("{STARTER_MARK}: replace this line with the brute force")
'''

# The files of an interactive problem.
INTERACTIVE_SOLUTION = f"""

def ask(*words: object) -> str:
    print(*words, flush=True)  # without the flush, both sides would wait for ever
    return input()


def main() -> None:
    # reply = ask("?", 5)
    # print("!", 7, flush=True)
    raise NotImplementedError("{STARTER_MARK}: replace this line with the solution")


if __name__ == "__main__":
    main()
"""
INTERACTOR = f'''"""Plays the judge, on stdin and stdout. Its first argument names the case's file.

sys.exit("a reason") is WA, and ending without one is AC. As it stands, the solution must guess
a number in 10 questions.
"""

# {STARTER_MARK}: delete this line once the game below fits your problem
import sys
from pathlib import Path

hidden = int(Path(sys.argv[1]).read_text())
for _ in range(11):
    words = sys.stdin.readline().split()
    if len(words) != 2 or words[0] not in ("?", "!") or not words[1].isdecimal():
        sys.exit(f"not a question or an answer: {{words}}")
    if words[0] == "!":
        sys.exit(None if int(words[1]) == hidden else f"the number is {{hidden}}")
    print("YES" if hidden <= int(words[1]) else "NO", flush=True)
sys.exit("too many questions")
'''
HIDDEN_GENERATOR = f'''"""Prints what the interactor knows and the solution does not."""

# {STARTER_MARK}: delete this line once the case below fits your problem
import random

print(random.randint(1, 1000))
'''


def starter_solution(settings: Settings) -> str:
    """Return the starter script. If the problem names files, it opens them as stdin and stdout."""
    redirections = ""
    if settings.input_file:
        redirections += f"sys.stdin = open({settings.input_file!r})\n"
    if settings.output_file:
        redirections += f"sys.stdout = open({settings.output_file!r}, 'w')\n"
    # They must come before this line, which takes hold of whatever stdin is by then.
    input_line = "input = sys.stdin.readline"
    return SOLUTION.replace(input_line, redirections + input_line)
