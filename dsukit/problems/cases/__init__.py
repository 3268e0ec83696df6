"""Cases on disk.

`case_file.py` describes and loads one case, `finding.py` finds the cases in a folder or a zip,
`cph.py` reads those that the editor's extension CPH saved, and `saving.py` stores new ones.
"""

from dsukit.problems.cases.case_file import STRESS_PREFIX, Case, CaseFile, Tags
from dsukit.problems.cases.finding import find_cases, given_cases
from dsukit.problems.cases.saving import save_case, save_unshrunk

__all__ = [
    "STRESS_PREFIX",
    "Case",
    "CaseFile",
    "Tags",
    "find_cases",
    "given_cases",
    "save_case",
    "save_unshrunk",
]
